import { article, prints, runs, type Topic } from '../writing.ts'

export const interaction: Topic = {
  title: 'Output and interaction',
  articles: {
    print: article(
      'value',
      'Writes a value on a line of the Command Center. A string appears without its quotes.',
      prints('print "ready"', 'ready'),
    ),
    show: article(
      'value',
      'Writes a value on a line of the Command Center, after the name of the agent that ran this. A string keeps its quotes.',
      prints('ask patch 1 2 [ show "here" ]', '(patch 1 2): "here"'),
    ),
    type: article('value', 'Like `print`, but does not end the line.', prints('type "day " print 5', 'day 5')),
    write: article(
      'value',
      'Writes a space and a value to the Command Center, without ending the line. A string keeps its quotes.',
      prints('write 1 write "two"', ' 1 "two"'),
    ),
    'output-print': article(
      'value',
      'Like `print`, but into the output widget if the model has one.',
      prints('output-print "Round over"', 'Round over'),
    ),
    'output-show': article(
      'value',
      'Like `show`, but into the output widget if the model has one.',
      prints('output-show 12', 'observer: 12'),
    ),
    'output-type': article(
      'value',
      'Like `type`, but into the output widget if the model has one.',
      prints('output-type "score: " output-print 9', 'score: 9'),
    ),
    'output-write': article(
      'value',
      'Like `write`, but into the output widget if the model has one.',
      prints('output-write "a" output-write 2', ' "a" 2'),
    ),
    'clear-output': article('', 'Empties the output widget, if the model has one.', runs('clear-output')),
    beep: article('', 'Plays a short sound on the console.', runs('if not any? turtles [ beep ]')),
    'mouse-down?': article(
      '',
      'Reports whether the mouse button, or a finger, is pressing on the view.',
      runs('if mouse-down? [\n  ask patch mouse-xcor mouse-ycor [ set pcolor white ]\n]'),
    ),
    'mouse-inside?': article(
      '',
      'Reports whether the pointer is over the view.',
      runs('if mouse-inside? [ ask turtles [ facexy mouse-xcor mouse-ycor ] ]'),
    ),
    'mouse-xcor': article(
      '',
      'Reports how far right of the origin the pointer is, or last was, in turtle coordinates.',
      runs('ask turtles [ set xcor mouse-xcor ]'),
    ),
    'mouse-ycor': article(
      '',
      'Reports how far above the origin the pointer is, or last was, in turtle coordinates.',
      runs('ask turtles [ set ycor mouse-ycor ]'),
    ),
    'user-message': article(
      'message',
      'Shows a message on the console, and holds the model until it is closed.',
      runs('user-message "The last sheep is gone."'),
    ),
    'user-input': article(
      'question',
      'Asks the person at the console to type something, and reports it as a string.',
      runs('print word "Hello, " user-input "Who is playing?"'),
    ),
    'user-yes-or-no?': article(
      'question',
      'Asks the person at the console a question, and reports whether they chose Yes.',
      runs('if user-yes-or-no? "Start over?" [ clear-all ]'),
    ),
    'user-one-of': article(
      'question choices',
      'Asks the person at the console to pick from a list, and reports that item.',
      runs('create-turtles user-one-of "How many?" [ 10 50 200 ]'),
    ),
    'user-file': article(
      '',
      'Asks the person at the console for a file that exists. It reports the path, or `false` if they cancel.',
      runs('let path user-file\nif is-string? path [ import-world path ]'),
    ),
    'user-new-file': article(
      '',
      'Asks the person at the console to name a file. It reports the path, or `false` if they cancel, and makes no file itself.',
      runs('let path user-new-file\nif is-string? path [ export-world path ]'),
    ),
    'user-directory': article(
      '',
      'Asks the person at the console for a folder. It reports the path, or `false` if they cancel.',
      runs('let folder user-directory\nif is-string? folder [ set-current-directory folder ]'),
    ),
    inspect: article(
      'agent',
      'Opens a monitor on the console that shows an agent’s variables.',
      runs('inspect patch 0 0'),
    ),
    'stop-inspecting': article('agent', 'Closes an agent’s monitor, if it is open.', runs('stop-inspecting patch 0 0')),
    'stop-inspecting-dead-agents': article(
      '',
      'Closes the monitors of all agents that have died.',
      runs('clear-turtles\nstop-inspecting-dead-agents'),
    ),
  },
}
