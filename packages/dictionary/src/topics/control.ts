import { after, article, given, gives, prints, runs, type Topic } from '../writing.ts'

export const control: Topic = {
  title: 'Control',
  articles: {
    ask: article(
      'agents [ commands ]',
      'Has an agent, or each member of an agentset, run some commands. They go in random order, and each finishes before the next begins. Agents born meanwhile are not asked.',
      after('ask patches with [ pycor = 0 ] [ set pcolor blue ]', 'count patches with [ pcolor = blue ]', '33'),
    ),
    'ask-concurrent': article(
      'agentset [ commands ]',
      'Like `ask`, but the agents take turns, each giving way whenever it changes the world. It is kept for old models; `ask` is faster and easier to reason about.',
      prints('create-turtles 2\nask-concurrent turtles [ type "a" forward 1 type "b" ]', 'aabb'),
    ),
    carefully: article(
      '[ commands ] [ rescue ]',
      'Runs the first block, and if that fails runs the second instead of stopping the model. There, `error-message` tells what went wrong.',
      prints('carefully [ print mean [ size ] of turtles ] [ print "no turtles" ]', 'no turtles'),
    ),
    error: article(
      'message',
      'Stops the running code with an error of your own wording. An enclosing `carefully` can catch it.',
      prints('carefully [ error "Out of fuel" ] [ print error-message ]', 'Out of fuel'),
    ),
    'error-message': article(
      '',
      'Reports the text of the error that was caught. It can be used only in the second block of `carefully`.',
      prints('let n 0\ncarefully [ print 1 / n ] [ print error-message ]', 'Division by zero.'),
    ),
    every: article(
      'seconds [ commands ]',
      'Runs the commands only if this agent has not run them here for that many seconds. It never waits or loops, so use it in code that already repeats.',
      prints('repeat 5 [ every 60 [ print "once" ] ]', 'once'),
    ),
    foreach: article(
      'list command',
      'Runs a command once for each item of a list, in order. Given several lists of one length, it passes an item from each.',
      prints('foreach [ 3 2 1 ] [ n -> type n ]', '321'),
      prints('(foreach [ "a" "b" ] [ 1 2 ] [ [ key n ] -> print word key n ])', 'a1\nb2'),
    ),
    if: article(
      'condition [ commands ]',
      'Runs the commands when the condition is true, and skips them otherwise.',
      prints('if not any? turtles [ print "empty" ]', 'empty'),
    ),
    ifelse: article(
      'condition [ if-true ] [ if-false ]',
      'Runs one of two blocks, chosen by a condition. In parentheses it takes several conditions, each with its block, and runs the first that holds; a last block catches the rest.',
      prints('ifelse 7 mod 2 = 0 [ print "even" ] [ print "odd" ]', 'odd'),
      prints(
        'let heat 15\n(ifelse\n  heat < 0 [ print "ice" ]\n  heat < 100 [ print "water" ]\n  [ print "steam" ])',
        'water',
      ),
    ),
    'ifelse-value': article(
      'condition [ if-true ] [ if-false ]',
      'Reports the value of one of two blocks, chosen by a condition. The other is not worked out. In parentheses it takes several conditions, as `ifelse` does.',
      gives('ifelse-value any? turtles [ "busy" ] [ "quiet" ]', '"quiet"'),
    ),
    let: article(
      'name value',
      'Makes a local variable, which lasts to the end of its block or procedure. With several names in brackets, it takes them from the items of a list.',
      prints('let side 4\nprint side * side', '16'),
      prints('let [ x y ] [ 3 5 ]\nprint y', '5'),
    ),
    set: article(
      'variable value',
      'Gives a new value to a variable that exists already. With several names in brackets, it takes them from the items of a list.',
      prints('let lives 3\nset lives lives - 1\nprint lives', '2'),
    ),
    loop: article(
      '[ commands ]',
      'Runs the commands again and again, until `stop` or `report` leaves the procedure. To keep a model going, a forever button is better.',
      prints('let n 1\nloop [\n  if n > 20 [ print n stop ]\n  set n n * 2\n]', '32'),
    ),
    repeat: article(
      'times [ commands ]',
      'Runs the commands a fixed number of times.',
      prints('repeat 3 [ type "ha" ]', 'hahaha'),
    ),
    while: article(
      '[ condition ] [ commands ]',
      'Runs the commands for as long as a condition holds. It is tested before each round, which is why it stands in brackets.',
      after('while [ count turtles < 10 ] [ create-turtles 4 ]', 'count turtles', '12'),
    ),
    report: article(
      'value',
      'Ends a `to-report` procedure at once, and makes this its result.',
      given('to-report sign [ n ]\n  if n < 0 [ report -1 ]\n  report 1\nend', gives('sign -8', '-1')),
    ),
    stop: article(
      '',
      'Leaves the current procedure, or this agent’s turn in an `ask`. In the procedure that a forever button calls, it also releases the button.',
      prints('print "before"\nif true [ stop ]\nprint "after"', 'before'),
    ),
    run: article(
      'command',
      'Runs an anonymous command, or a string of code. In parentheses it passes further inputs to an anonymous command.',
      after('run "create-turtles 2"', 'count turtles', '2'),
      prints('(run [ n -> print n + 1 ] 41)', '42'),
    ),
    runresult: article(
      'reporter',
      'Reports the value of an anonymous reporter, or of a string of code. In parentheses it passes further inputs to an anonymous reporter.',
      gives('runresult "6 * 7"', '42'),
      gives('(runresult [ n -> n * n ] 5)', '25'),
    ),
    wait: article(
      'seconds',
      'Pauses the model for some time, which may be a fraction of a second.',
      runs('repeat 3 [ display wait 0.1 ]'),
    ),
    'with-local-randomness': article(
      '[ commands ]',
      'Runs the commands, then puts the random generator back as it was. Use it for decoration that must not change how a run turns out.',
      prints(
        'random-seed 7\nlet plain random 1000\nrandom-seed 7\nwith-local-randomness [ create-turtles 5 ]\nprint plain = random 1000',
        'true',
      ),
    ),
    'without-interruption': article(
      '[ commands ]',
      'Keeps this agent’s turn until the commands are done. It matters only inside `ask-concurrent` and agents’ forever buttons.',
      prints(
        'create-turtles 2\nask-concurrent turtles [\n  without-interruption [ type "a" forward 1 type "b" ]\n]',
        'abab',
      ),
    ),
  },
}
