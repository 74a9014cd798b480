import { after, article, given, gives, prints, type Topic } from '../writing.ts'

export const keywords: Topic = {
  title: 'Keywords',
  articles: {
    to: article(
      'name [ inputs ]',
      'Starts a new command, which runs to the next `end`. Leave out the brackets if it takes no inputs.',
      given('to greet [ name ]\n  print word "Hello, " name\nend', prints('greet "Ada"', 'Hello, Ada')),
    ),
    'to-report': article(
      'name [ inputs ]',
      'Starts a new reporter, which runs to the next `end`. Every way through it must reach a `report`.',
      given('to-report half [ n ]\n  report n / 2\nend', gives('half 9', '4.5')),
    ),
    end: article(
      '',
      'Closes the procedure that `to` or `to-report` opened.',
      given('to setup\n  clear-all\n  reset-ticks\nend', after('setup', 'ticks', '0')),
    ),
    globals: article(
      '[ names ]',
      'Declares variables that have one value for the whole model. Each starts at 0, and any agent may read or set it. A slider, switch, chooser or input declares its own.',
      given('globals [ score ]', after('set score score + 5', 'score', '5')),
    ),
    'turtles-own': article(
      '[ names ]',
      'Declares variables of which every turtle has its own copy. Each starts at 0. With a breed’s name in place of `turtles`, only that breed has them.',
      given('turtles-own [ fuel ]', after('create-turtles 3 [ set fuel 10 ]', 'sum [ fuel ] of turtles', '30')),
    ),
    'patches-own': article(
      '[ names ]',
      'Declares variables of which every patch has its own copy. Each starts at 0. A turtle can use those of the patch that it stands on.',
      given('patches-own [ depth ]', after('ask patches [ set depth pxcor ]', '[ depth ] of patch 4 0', '4')),
    ),
    'links-own': article(
      '[ names ]',
      'Declares variables of which every link has its own copy. Each starts at 0. With a link breed’s name in place of `links`, only that breed has them.',
      given(
        'links-own [ toll ]',
        after(
          'create-turtles 2\nask turtle 0 [ create-link-with turtle 1 [ set toll 3 ] ]',
          '[ toll ] of link 0 1',
          '3',
        ),
      ),
    ),
    'directed-link-breed': article(
      '[ plural singular ]',
      'Declares a kind of link that points from one turtle to another. It gets its own forms of the link primitives.',
      given(
        'directed-link-breed [ debts debt ]',
        after('create-turtles 2\nask turtle 0 [ create-debt-to turtle 1 ]', 'debt 0 1', '(debt 0 1)'),
      ),
    ),
    'undirected-link-breed': article(
      '[ plural singular ]',
      'Declares a kind of link whose two ends are equals. It gets its own forms of the link primitives.',
      given(
        'undirected-link-breed [ roads road ]',
        after('create-turtles 3 [ create-roads-with other turtles ]', 'count roads', '3'),
      ),
    ),
    extensions: article(
      '[ names ]',
      'Makes the primitives of some extensions available. Each is written with its extension’s name and a colon, as in `table:make`.',
    ),
    __includes: article(
      '[ "file.nls" ]',
      'Reads more declarations and procedures from other files, as if they stood in the Code tab. Each path is taken from the model’s folder and must end in `.nls`.',
    ),
    '->': article(
      '',
      'Makes an anonymous procedure, which is code kept as a value. Its inputs go before the arrow, in brackets if there are several, and its commands or reporter after.',
      gives('map [ n -> n * 10 ] [ 1 2 3 ]', '[10 20 30]'),
      gives('reduce [ [ a b ] -> a * b ] [ 2 3 4 ]', '24'),
    ),
    startup: article(
      '',
      'A command of this name runs once, when the model is opened in a room. Activities often call `hubnet-reset` there.',
      given('to startup\n  print "Welcome"\nend', prints('startup', 'Welcome')),
    ),
  },
}
