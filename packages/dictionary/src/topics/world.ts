import { after, article, given, gives, runs, type Topic } from '../writing.ts'
import { oneTurtle, twoLinked } from './scenes.ts'

export const world: Topic = {
  title: 'World and view',
  articles: {
    'clear-all': article(
      '',
      'Wipes the model for a fresh start: turtles, links, patches, globals, ticks, drawing, plots and output. Sliders, switches, choosers and inputs keep their values.',
      after('create-turtles 10\nclear-all', 'count turtles', '0'),
    ),
    'clear-drawing': article(
      '',
      'Removes every pen line, stamp and imported picture.',
      runs(`${oneTurtle('pen-down forward 5')}\nclear-drawing`),
    ),
    'clear-globals': article(
      '',
      'Sets each variable that `globals` declares back to 0.',
      given('globals [ score ]', after('set score 12\nclear-globals', 'score', '0')),
    ),
    'clear-links': article(
      '',
      'Removes every link, and leaves the turtles.',
      after(`${twoLinked('with')}\nclear-links`, 'list count turtles count links', '[2 0]'),
    ),
    'clear-patches': article(
      '',
      'Turns every patch black, removes its label, and sets its own variables to 0.',
      after('ask patches [ set pcolor red ]\nclear-patches', '[ pcolor ] of patch 0 0', '0'),
    ),
    'clear-turtles': article(
      '',
      'Removes every turtle and link. The next turtle is number 0 again.',
      after('create-turtles 5\nclear-turtles\ncreate-turtles 1', 'one-of turtles', '(turtle 0)'),
    ),
    'clear-ticks': article(
      '',
      'Stops the tick counter and leaves it without a value, until `reset-ticks`.',
      runs('reset-ticks\ntick\nclear-ticks'),
    ),
    'reset-ticks': article(
      '',
      'Starts the tick counter at 0, and has each plot set itself up and draw its first point. It belongs at the end of the setup procedure.',
      after('reset-ticks', 'ticks', '0'),
    ),
    tick: article(
      '',
      'Adds 1 to the tick counter, and updates the plots and the view. It belongs at the end of the go procedure.',
      after('reset-ticks\nrepeat 3 [ tick ]', 'ticks', '3'),
    ),
    'tick-advance': article(
      'amount',
      'Adds any amount, even a fraction, to the tick counter. Unlike `tick`, it does not update the plots.',
      after('reset-ticks\ntick-advance 0.25', 'ticks', '0.25'),
    ),
    ticks: article(
      '',
      'Reports the tick counter, which is the model’s own clock. It is an error before `reset-ticks`.',
      after('reset-ticks\ntick', 'ticks', '1'),
    ),
    display: article(
      '',
      'Shows the world as it is now, without waiting for a tick. It also ends `no-display`.',
      runs(oneTurtle('repeat 5 [ forward 1 display ]')),
    ),
    'no-display': article(
      '',
      'Freezes the view until the next `display`, while the model goes on.',
      runs('no-display\nask patches [ set pcolor sky ]\ndisplay'),
    ),
    follow: article(
      'turtle',
      'Keeps a turtle in the middle of the view, so that the world slides past it.',
      after('create-turtles 1\nfollow turtle 0', 'subject', '(turtle 0)'),
    ),
    'follow-me': article(
      '',
      'Has the view `follow` the turtle that runs this.',
      after(oneTurtle('follow-me'), 'subject', '(turtle 0)'),
    ),
    ride: article(
      'turtle',
      'Makes the view travel with a turtle. In 2D that looks like `follow`; in 3D it is the turtle’s own point of view.',
      after('create-turtles 1\nride turtle 0', 'subject', '(turtle 0)'),
    ),
    'ride-me': article(
      '',
      'Has the view `ride` the turtle that runs this.',
      after(oneTurtle('ride-me'), 'subject', '(turtle 0)'),
    ),
    watch: article(
      'agent',
      'Puts a spotlight on an agent, and dims the rest of the view.',
      after('watch patch 2 2', 'subject', '(patch 2 2)'),
    ),
    'watch-me': article(
      '',
      'Has the view `watch` the agent that runs this.',
      after(oneTurtle('watch-me'), 'subject', '(turtle 0)'),
    ),
    'reset-perspective': article(
      '',
      'Ends any `watch`, `follow` or `ride`, and centers the view again.',
      after('watch patch 2 2\nreset-perspective', 'subject', 'nobody'),
    ),
    subject: article(
      '',
      'Reports the agent that is being watched, followed or ridden, or `nobody`.',
      gives('subject', 'nobody'),
    ),
    'max-pxcor': article('', 'Reports the `pxcor` of the rightmost patches.', gives('max-pxcor', '16')),
    'max-pycor': article('', 'Reports the `pycor` of the top patches.', gives('max-pycor', '16')),
    'min-pxcor': article('', 'Reports the `pxcor` of the leftmost patches.', gives('min-pxcor', '-16')),
    'min-pycor': article('', 'Reports the `pycor` of the bottom patches.', gives('min-pycor', '-16')),
    'world-width': article('', 'Reports how many patches wide the world is.', gives('world-width', '33')),
    'world-height': article('', 'Reports how many patches high the world is.', gives('world-height', '33')),
    'resize-world': article(
      'min-x max-x min-y max-y',
      'Gives the world new edges, which must leave the origin inside. A change of size removes all turtles and makes new patches.',
      after('resize-world 0 9 0 4', 'count patches', '50'),
    ),
    'patch-size': article(
      '',
      'Reports how many pixels wide a patch is drawn.',
      after('set-patch-size 8', 'patch-size * world-width', '264'),
    ),
    'set-patch-size': article(
      'pixels',
      'Changes how large the patches are drawn. The agents are not affected.',
      after('set-patch-size 20', 'patch-size', '20'),
    ),
    'set-topology': article(
      'wrap-x? wrap-y?',
      'Chooses whether the world wraps from side to side, and from top to bottom. It comes from NetLogo 7.',
      after('set-topology false false', '[ count neighbors ] of patch 16 16', '3'),
    ),
  },
}
