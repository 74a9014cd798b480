import { after, article, given, gives, type Topic } from '../writing.ts'
import { oneTurtle, twoLinked } from './scenes.ts'

export const variables: Topic = {
  title: 'Built-in variables',
  articles: {
    who: article(
      '',
      'A turtle’s number, which never changes. Numbers count up from 0, and start again only after `clear-all` or `clear-turtles`.',
      after('create-turtles 3', 'sort [ who ] of turtles', '[0 1 2]'),
    ),
    color: article(
      '',
      'The color of a turtle or link. It is a number from 0 up to 140, or a list of red, green and blue from 0 to 255. A fourth item sets how opaque it is.',
      after(oneTurtle('set color red + 1'), '[ color ] of turtle 0', '16'),
    ),
    heading: article(
      '',
      'The way a turtle faces, in degrees clockwise from up. Whatever is set is brought between 0 and 360.',
      after(oneTurtle('set heading -90'), '[ heading ] of turtle 0', '270'),
    ),
    xcor: article(
      '',
      'How far a turtle is to the right of the origin, in patches. Setting it moves the turtle.',
      after(oneTurtle('set xcor 2.5'), '[ xcor ] of turtle 0', '2.5'),
    ),
    ycor: article(
      '',
      'How far a turtle is above the origin, in patches. Setting it moves the turtle.',
      after(oneTurtle('forward 3'), '[ ycor ] of turtle 0', '3'),
    ),
    shape: article(
      '',
      'The name of the picture that a turtle or link is drawn with. It must be one of `shapes`, or for a link one of `link-shapes`.',
      after(oneTurtle('set shape "star"'), '[ shape ] of turtle 0', '"star"'),
    ),
    label: article(
      '',
      'A value that is written beside a turtle or link in the view. Set it to `""` for none.',
      after(oneTurtle('set label "leader"'), '[ label ] of turtle 0', '"leader"'),
    ),
    'label-color': article(
      '',
      'The color in which a turtle’s or link’s `label` is written. It starts white.',
      after(oneTurtle('set label-color yellow'), '[ label-color ] of turtle 0', '45'),
    ),
    breed: article(
      '',
      'The agentset of a turtle’s or link’s own kind. Setting it turns the agent into another kind. At the top of the code, `breed [ plural singular ]` declares a kind of turtle, which gets its own forms of `create-turtles`, `turtles-here` and others.',
      given(
        'breed [ tadpoles tadpole ]\nbreed [ frogs frog ]',
        after('create-tadpoles 5\nask n-of 2 tadpoles [ set breed frogs ]', 'count frogs', '2'),
      ),
    ),
    'hidden?': article(
      '',
      'Whether a turtle or link is left out of the view. A hidden agent acts like any other.',
      after(oneTurtle('set hidden? true'), 'count turtles with [ hidden? ]', '1'),
    ),
    size: article(
      '',
      'How wide a turtle is drawn, in patches. It changes only the picture: to the model a turtle is always a point.',
      after(oneTurtle('set size size * 3'), '[ size ] of turtle 0', '3'),
    ),
    'pen-size': article(
      '',
      'How wide a line a turtle’s pen draws or erases, in pixels.',
      after('create-turtles 1', '[ pen-size ] of turtle 0', '1'),
    ),
    'pen-mode': article(
      '',
      'What a turtle’s pen does as it moves: `"up"`, `"down"` or `"erase"`.',
      after(oneTurtle('pen-down'), '[ pen-mode ] of turtle 0', '"down"'),
    ),
    pxcor: article(
      '',
      'A patch’s column, a whole number that is 0 at the origin and grows to the right. It cannot be set.',
      gives('[ pxcor ] of patch 3 -2', '3'),
    ),
    pycor: article(
      '',
      'A patch’s row, a whole number that is 0 at the origin and grows upward. It cannot be set.',
      gives('[ pycor ] of patch 3 -2', '-2'),
    ),
    pcolor: article(
      '',
      'A patch’s color, as a number or a list of red, green and blue. A turtle that sets it paints the patch it stands on.',
      after(oneTurtle('set pcolor green'), '[ pcolor ] of patch 0 0', '55'),
    ),
    plabel: article(
      '',
      'A value that is written on a patch in the view. Set it to `""` for none.',
      after('ask patch 2 2 [ set plabel "exit" ]', '[ plabel ] of patch 2 2', '"exit"'),
    ),
    'plabel-color': article(
      '',
      'The color in which a patch’s `plabel` is written.',
      gives('[ plabel-color ] of patch 0 0 = white', 'true'),
    ),
    end1: article(
      '',
      'The turtle that a directed link starts from. For an undirected link it is the end with the lower `who`.',
      after(twoLinked('from'), '[ end1 ] of one-of links', '(turtle 1)'),
    ),
    end2: article(
      '',
      'The turtle that a directed link points to. For an undirected link it is the end with the higher `who`.',
      after(twoLinked('to'), '[ end2 ] of one-of links', '(turtle 1)'),
    ),
    thickness: article(
      '',
      'How wide a link is drawn, in patches. At 0 it is one pixel wide.',
      after(twoLinked('with', 'set thickness 0.2'), '[ thickness ] of link 0 1', '0.2'),
    ),
    'tie-mode': article(
      '',
      'Whether a link drags one end along with the other: `"none"`, `"fixed"` or `"free"`. A fixed tie also turns the dragged turtle’s heading, and a free one does not.',
      after(twoLinked('to', 'tie'), '[ tie-mode ] of link 0 1', '"fixed"'),
    ),
  },
}
