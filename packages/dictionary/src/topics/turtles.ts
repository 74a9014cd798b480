import { after, article, gives, runs, type Topic } from '../writing.ts'
import { oneTurtle } from './scenes.ts'

const PLACE = '[ list xcor ycor ] of turtle 0'
const HEADING = '[ heading ] of turtle 0'
const PEN = '[ pen-mode ] of turtle 0'
const SLOPE = 'ask patches [ set pcolor 50 + pxcor + pycor ]\n'

export const turtles: Topic = {
  title: 'Turtles',
  articles: {
    'create-turtles': article(
      'number [ commands ]',
      'Makes new turtles at the origin, each with a random heading and color. They run the commands at once; the block may be left out.',
      after('create-turtles 20 [ setxy random-xcor random-ycor ]', 'count turtles', '20'),
    ),
    'create-ordered-turtles': article(
      'number [ commands ]',
      'Makes new turtles at the origin, facing evenly around the circle. Their colors go through the hues in order. The block may be left out.',
      after('create-ordered-turtles 4', 'sort [ heading ] of turtles', '[0 90 180 270]'),
    ),
    hatch: article(
      'number [ commands ]',
      'Makes copies of this turtle, alike in everything but `who`. The copies run the commands at once; the block may be left out.',
      after(oneTurtle('set size 2 hatch 2'), '[ size ] of turtles', '[2 2 2]'),
    ),
    sprout: article(
      'number [ commands ]',
      'Makes new turtles at the center of this patch, each with a random heading and color. The block may be left out.',
      after('ask patch 3 4 [ sprout 1 ]', PLACE, '[3 4]'),
    ),
    die: article(
      '',
      'Removes this turtle or link from the world. It runs no more commands, and a turtle takes its links with it.',
      after('create-turtles 5\nask turtles with [ who < 2 ] [ die ]', 'count turtles', '3'),
    ),
    forward: article(
      'distance',
      'Moves this turtle the way it faces, or backward for a negative distance. It goes a patch at a time, and halts before an edge that does not wrap.',
      after(oneTurtle('forward 2.5'), PLACE, '[0 2.5]'),
    ),
    back: article(
      'distance',
      'Moves this turtle backward without turning it.',
      after(oneTurtle('back 4'), PLACE, '[0 -4]'),
    ),
    jump: article(
      'distance',
      'Moves this turtle ahead in a single leap. If that would cross an edge that does not wrap, it stays where it is.',
      after(oneTurtle('jump 20'), PLACE, '[0 -13]'),
    ),
    left: article('degrees', 'Turns this turtle counterclockwise.', after(oneTurtle('left 45'), HEADING, '315')),
    right: article('degrees', 'Turns this turtle clockwise.', after(oneTurtle('right 45'), HEADING, '45')),
    setxy: article(
      'x y',
      'Puts this turtle at a point. Beyond an edge it wraps around, or fails if the world does not wrap.',
      after(oneTurtle('setxy 3 -1.5'), PLACE, '[3 -1.5]'),
    ),
    home: article(
      '',
      'Puts this turtle back at the origin, without turning it.',
      after(oneTurtle('forward 9 home'), PLACE, '[0 0]'),
    ),
    'move-to': article(
      'agent',
      'Puts this turtle where another turtle is, or at the center of a patch.',
      after(oneTurtle('move-to patch 5 6'), PLACE, '[5 6]'),
    ),
    'can-move?': article(
      'distance',
      'Reports whether this turtle could go that far ahead and still be in the world. Where the world wraps, it always can.',
      after('create-turtles 1', '[ can-move? 100 ] of turtle 0', 'true'),
    ),
    face: article(
      'agent',
      'Turns this turtle toward a turtle or patch. It takes the way across a wrapping edge if that is shorter.',
      after(oneTurtle('face patch 5 0'), HEADING, '90'),
    ),
    facexy: article(
      'x y',
      'Turns this turtle toward a point. It takes the way across a wrapping edge if that is shorter.',
      after(oneTurtle('facexy -3 -3'), HEADING, '225'),
    ),
    towards: article(
      'agent',
      'Reports the heading that leads from this agent to another. It is an error if both are at the same point.',
      gives('[ towards patch 0 -4 ] of patch 0 0', '180'),
    ),
    towardsxy: article(
      'x y',
      'Reports the heading that leads from this agent to a point. It is an error if the agent is already there.',
      gives('[ towardsxy 2 2 ] of patch 0 0', '45'),
    ),
    distance: article(
      'agent',
      'Reports how far this agent is from a turtle or patch. Patches are measured from their centers, and across a wrapping edge if that is shorter.',
      gives('[ distance patch 3 4 ] of patch 0 0', '5'),
      gives('[ distance patch 16 0 ] of patch -16 0', '1'),
    ),
    distancexy: article(
      'x y',
      'Reports how far this agent is from a point, across a wrapping edge if that is shorter.',
      gives('[ distancexy 6 8 ] of patch 0 0', '10'),
    ),
    dx: article(
      '',
      'Reports how much `xcor` would change if this turtle took one step forward.',
      after(oneTurtle('right 90'), '[ dx ] of turtle 0', '1'),
    ),
    dy: article(
      '',
      'Reports how much `ycor` would change if this turtle took one step forward.',
      after(oneTurtle('right 180'), '[ dy ] of turtle 0', '-1'),
    ),
    uphill: article(
      'patch-variable',
      'Moves this turtle to whichever of the eight neighboring patches has the most of a variable. If none has more than its own patch, it goes to the center of that.',
      after(SLOPE + oneTurtle('uphill pcolor'), PLACE, '[1 1]'),
    ),
    uphill4: article(
      'patch-variable',
      'Like `uphill`, but never steps diagonally.',
      after(SLOPE + oneTurtle('uphill4 pcolor'), '[ xcor + ycor ] of turtle 0', '1'),
    ),
    downhill: article(
      'patch-variable',
      'Moves this turtle to whichever of the eight neighboring patches has the least of a variable. If none has less than its own patch, it goes to the center of that.',
      after(SLOPE + oneTurtle('downhill pcolor'), PLACE, '[-1 -1]'),
    ),
    downhill4: article(
      'patch-variable',
      'Like `downhill`, but never steps diagonally.',
      after(SLOPE + oneTurtle('downhill4 pcolor'), '[ xcor + ycor ] of turtle 0', '-1'),
    ),
    'hide-turtle': article(
      '',
      'Takes this turtle out of the view, though not out of the model.',
      after(oneTurtle('hide-turtle'), '[ hidden? ] of turtle 0', 'true'),
    ),
    'show-turtle': article(
      '',
      'Brings a hidden turtle back into the view.',
      after(oneTurtle('hide-turtle show-turtle'), '[ hidden? ] of turtle 0', 'false'),
    ),
    'pen-down': article(
      '',
      'Makes this turtle leave a line of its color wherever it moves. Agents cannot sense the lines.',
      after(oneTurtle('pen-down repeat 4 [ forward 5 right 90 ]'), PEN, '"down"'),
    ),
    'pen-up': article(
      '',
      'Stops this turtle from drawing or erasing as it moves.',
      after(oneTurtle('pen-down forward 2 pen-up forward 2'), PEN, '"up"'),
    ),
    'pen-erase': article(
      '',
      'Makes this turtle rub out the drawing wherever it moves.',
      after(oneTurtle('pen-down forward 5 pen-erase back 2'), PEN, '"erase"'),
    ),
    stamp: article(
      '',
      'Leaves a picture of this turtle or link in the drawing.',
      runs(oneTurtle('repeat 5 [ stamp forward 2 ]')),
    ),
    'stamp-erase': article(
      '',
      'Rubs out the part of the drawing that this turtle or link covers.',
      runs(oneTurtle('set size 5 stamp set size 2 stamp-erase')),
    ),
    'set-default-shape': article(
      'breed shape-name',
      'Chooses the shape that new turtles or links of a breed get. Those that exist already keep theirs.',
      after('set-default-shape turtles "bug"\ncreate-turtles 1', '[ shape ] of turtle 0', '"bug"'),
    ),
    shapes: article('', 'Lists the names of the model’s turtle shapes.', gives('first shapes', '"default"')),
    turtle: article(
      'number',
      'Reports the turtle with this `who` number, or `nobody` if there is none.',
      after('create-turtles 2', 'list turtle 1 turtle 2', '[(turtle 1) nobody]'),
    ),
    turtles: article(
      '',
      'Reports the agentset of all turtles, of every breed. It grows as turtles are born.',
      after('create-turtles 7', 'count turtles', '7'),
    ),
    'turtles-at': article(
      'dx dy',
      'Reports the turtles on the patch that lies so far right and up from this agent.',
      after('ask patch 1 0 [ sprout 2 ]', '[ count turtles-at 1 0 ] of patch 0 0', '2'),
    ),
    'turtles-here': article(
      '',
      'Reports the turtles on this agent’s patch. A turtle that asks is among them; `other` leaves it out.',
      after('create-turtles 3', '[ count other turtles-here ] of turtle 0', '2'),
    ),
    'turtles-on': article(
      'agents',
      'Reports the turtles that stand on some patches, or that share a patch with some turtles.',
      after('ask patch 1 1 [ sprout 2 ]', '[ count turtles-on neighbors ] of patch 0 0', '2'),
    ),
  },
}
