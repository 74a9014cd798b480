import { after, article, gives, prints, type Article, type Topic } from '../writing.ts'
import { oneTurtle } from './scenes.ts'

function withoutWrapping(name: string, inputs: string): [string, Article] {
  return [
    `${name}-nowrap`,
    article(inputs, `Like \`${name}\`, but never takes the way across an edge. It is kept for old models.`),
  ]
}

function marker(agent: string): [string, Article] {
  return [`__${agent}code`, article('', `Does nothing, but marks the code around it as ${agent} code.`)]
}

function onStudentsPlot(command: string, inputs = ''): [string, Article] {
  const text = `Does \`${command}\` on one student’s own copy of the current plot. See \`__hubnet-make-plot-narrowcast\`.`
  return [`__hubnet-${command}`, article(`student ${inputs}`.trim(), text)]
}

export const unofficial: Topic = {
  title: 'Unofficial',
  note: 'These work, and some library models use them, but NetLogo makes no promise to keep them.',
  articles: {
    ...Object.fromEntries([
      withoutWrapping('distance', 'agent'),
      withoutWrapping('distancexy', 'x y'),
      withoutWrapping('face', 'agent'),
      withoutWrapping('facexy', 'x y'),
      withoutWrapping('towards', 'agent'),
      withoutWrapping('towardsxy', 'x y'),
      withoutWrapping('in-cone', 'agentset distance angle'),
      withoutWrapping('in-radius', 'agentset distance'),
      ...['observer', 'turtle', 'patch', 'link'].map(marker),
      onStudentsPlot('plot', 'y'),
      onStudentsPlot('plotxy', 'x y'),
      onStudentsPlot('clear-plot'),
      onStudentsPlot('plot-pen-down'),
      onStudentsPlot('plot-pen-up'),
      onStudentsPlot('set-histogram-num-bars', 'number'),
      onStudentsPlot('set-plot-pen-interval', 'width'),
      onStudentsPlot('set-plot-pen-mode', 'mode'),
    ]),
    __apply: article(
      'command list',
      'Runs an anonymous command with the items of a list as its inputs.',
      prints('__apply [ [ a b ] -> print a - b ] [ 9 2 ]', '7'),
    ),
    '__apply-result': article(
      'reporter list',
      'Runs an anonymous reporter with the items of a list as its inputs.',
      gives('__apply-result [ [ a b ] -> a - b ] [ 9 2 ]', '7'),
    ),
    __block: article(
      '[ code ]',
      'Reports the words in a block as a string, without running them.',
      gives('__block [ forward 1 ]', '"forward 1"'),
    ),
    __boom: article(
      '',
      'Fails whenever it is run. It is for testing how errors are handled.',
      prints('carefully [ print __boom ] [ print "caught" ]', 'caught'),
    ),
    '__check-syntax': article(
      'code',
      'Reports the first error in a string of commands, or an empty string if there is none.',
      gives('__check-syntax "print 1"', '""'),
    ),
    __done: article('', 'Ends this agent’s part in the running code.'),
    __ignore: article(
      'value',
      'Works out a value and throws it away.',
      prints('__ignore random 10\nprint "drawn"', 'drawn'),
    ),
    __reference: article(
      'variable',
      'Lists a variable’s kind of agent, its place among that kind’s variables, and its name.',
      gives('__reference pcolor', '["PATCH" 2 "PCOLOR"]'),
    ),
    __symbol: article('name', 'Reports the next word as a string, whatever it means.', gives('__symbol hay', '"hay"')),
    '__to-string': article(
      'value',
      'Reports a value as the string that `print` would write.',
      gives('__to-string [ 1 2 ]', '"[1 2]"'),
    ),
    __patchcol: article('pxcor', 'Reports the patches of one column.', gives('count __patchcol 3', '33')),
    __patchrow: article('pycor', 'Reports the patches of one row.', gives('count __patchrow -1', '33')),
    '__hsb-old': article(
      'hue saturation brightness',
      'Is `hsb` as it was before NetLogo 5.2, with all three inputs from 0 to 255.',
      gives('__hsb-old 0 255 255', '[255 0 0]'),
    ),
    '__approximate-hsb-old': article(
      'hue saturation brightness',
      'Is `approximate-hsb` as it was before NetLogo 5.2, with all three inputs from 0 to 255.',
      gives('__approximate-hsb-old 0 0 255', '9.9'),
    ),
    '__extract-hsb-old': article(
      'color',
      'Is `extract-hsb` as it was before NetLogo 5.2, with all three results from 0 to 255.',
      gives('__extract-hsb-old white', '[0 0 255]'),
    ),
    '__random-state': article(
      '',
      'Reports the whole state of the random generator as a string.',
      gives('__random-state = __random-state', 'true'),
    ),
    '__set-line-thickness': article(
      'patches',
      'Sets how thick the lines in this turtle’s shape are drawn.',
      after(oneTurtle('set shape "line" __set-line-thickness 0.3'), '[ shape ] of turtle 0', '"line"'),
    ),
    '__change-topology': article(
      'wrap-x? wrap-y?',
      'Is the older name of `set-topology`.',
      after('__change-topology false false', 'patch 17 0', 'nobody'),
    ),
    '__clear-all-and-reset-ticks': article(
      '',
      'Does `clear-all` and then `reset-ticks`, as `clear-all` alone did before NetLogo 5.',
      after('__clear-all-and-reset-ticks', 'ticks', '0'),
    ),
    '__plot-pen-hide': article('', 'Hides all that the current pen has drawn, and keeps its points.'),
    '__plot-pen-show': article('', 'Shows a pen again after `__plot-pen-hide`.'),
    '__export-drawing': article('path', 'Saves the drawing alone, as a PNG file with a clear background.'),
    __mkdir: article('path', 'Makes a folder.'),
    __stdout: article(
      'value',
      'Writes a line for the programmer. In Bale it is the same as `print`.',
      prints('__stdout "trace"', 'trace'),
    ),
    __stderr: article(
      'value',
      'Writes a line about a fault. In Bale it is the same as `print`.',
      prints('__stderr "odd"', 'odd'),
    ),
    '__inspect-with-radius': article(
      'agent radius',
      'Like `inspect`, with a close-up that reaches so many patches around the agent.',
    ),
    __monitorprecision: article(
      'value places',
      'Rounds a number as a monitor does, and leaves any other value alone.',
      gives('__monitorprecision pi 2', '3.14'),
    ),
    '__nano-time': article(
      '',
      'Reports a clock in billionths of a second. Only the difference between two readings means anything.',
    ),
    __processors: article(
      '',
      'Reports how many processors the model can use, which in Bale is one.',
      gives('__processors', '1'),
    ),
    '__hubnet-make-plot-narrowcast': article(
      'plot-name',
      'Gives each student a copy of a plot that is theirs alone, for `__hubnet-plot` and its relatives to draw on.',
    ),
    '__hubnet-send-user-message': article(
      'students text',
      'Shows a message in a dialog to one student, or to a list of students.',
    ),
    '__hubnet-broadcast-user-message': article('text', 'Shows a message in a dialog to every student.'),
    '__hubnet-set-view-mirroring': article('on?', 'Chooses whether students see the view.'),
    '__hubnet-set-plot-mirroring': article('on?', 'Chooses whether students see the plots.'),
    '__hubnet-create-client': article('', 'Adds a pretend student, for trying an activity alone.'),
    '__hubnet-robo-client': article(
      'milliseconds',
      'Adds a pretend student who uses a widget at random, once in so many milliseconds.',
    ),
    '__hubnet-send-from-local-client': article(
      'student tag value',
      'Queues a message as if a pretend student had sent it.',
    ),
    '__hubnet-in-q-size': article('', 'Reports how many messages are waiting to be fetched.'),
    '__hubnet-out-q-size': article('', 'Reports how many updates are waiting to go out, on average for each student.'),
    '__hubnet-wait-for-clients': article(
      'count milliseconds',
      'Waits until so many students have joined, and fails if the time runs out first.',
    ),
    '__hubnet-wait-for-messages': article(
      'count milliseconds',
      'Waits until so many messages have come, and fails if the time runs out first.',
    ),
  },
}
