import { after, article, gives, runs, type Article, type Topic } from '../writing.ts'
import { oneTurtle, twoLinked } from './scenes.ts'

const PITCH = '[ round pitch ] of turtle 0'
const ROLL = '[ roll ] of turtle 0'

function ofObserver(name: string, what: string): [string, Article] {
  return [name, article('', `Reports ${what}. It is unofficial.`, gives(`is-number? ${name}`, 'true'))]
}

function withoutWrapping(name: string, inputs: string, reporter: string, value: string): [string, Article] {
  const text = `Like \`${name}\`, but never takes the way across an edge.`
  return [`${name}-nowrap`, article(inputs, text, gives(reporter, value))]
}

export const space: Topic = {
  title: 'NetLogo 3D',
  note: 'Only a 3D model has these. There, `patch`, `patch-at`, `turtles-at` and `resize-world` also take z. The world of the examples is 11 patches deep.',
  articles: {
    zcor: article(
      '',
      'How far a turtle is above the origin’s layer, in patches. Setting it moves the turtle.',
      after(oneTurtle('set zcor 2'), '[ patch-here ] of turtle 0', '(patch 0 0 2)'),
    ),
    pzcor: article(
      '',
      'A patch’s layer, a whole number that is 0 at the origin and grows upward. It cannot be set.',
      gives('[ pzcor ] of patch 1 2 3', '3'),
    ),
    pitch: article(
      '',
      'How far a turtle’s nose is raised, in degrees from 0 to 360. At 0 it is level, and at 90 it points straight up.',
      after(oneTurtle('set pitch 90 forward 3'), '[ zcor ] of turtle 0', '3'),
    ),
    roll: article(
      '',
      'How far a turtle is banked around the way it faces, in degrees from 0 to 360.',
      after(oneTurtle('set roll -30'), ROLL, '330'),
    ),
    setxyz: article(
      'x y z',
      'Puts this turtle at a point in space. The observer can use it to move the point of view.',
      after(oneTurtle('setxyz 1 2 3'), '[ patch-here ] of turtle 0', '(patch 1 2 3)'),
    ),
    facexyz: article(
      'x y z',
      'Sets this turtle’s heading and pitch so that it faces a point. The observer can use it to aim the view.',
      after(oneTurtle('facexyz 0 2 2'), PITCH, '45'),
    ),
    'tilt-up': article(
      'degrees',
      'Raises this turtle’s nose, as the turtle itself sees it.',
      after(oneTurtle('tilt-up 30'), PITCH, '30'),
    ),
    'tilt-down': article(
      'degrees',
      'Lowers this turtle’s nose, as the turtle itself sees it.',
      after(oneTurtle('tilt-down 30'), PITCH, '330'),
    ),
    'roll-left': article(
      'degrees',
      'Banks this turtle to its left. It goes on facing the same way.',
      after(oneTurtle('roll-left 90'), ROLL, '270'),
    ),
    'roll-right': article(
      'degrees',
      'Banks this turtle to its right. It goes on facing the same way.',
      after(oneTurtle('roll-right 90'), ROLL, '90'),
    ),
    dz: article(
      '',
      'Reports how much `zcor` would change if this turtle took one step forward.',
      after(oneTurtle('set pitch 90'), '[ dz ] of turtle 0', '1'),
    ),
    distancexyz: article(
      'x y z',
      'Reports how far this agent is from a point in space, across an edge if that is shorter.',
      gives('[ distancexyz 1 2 2 ] of patch 0 0 0', '3'),
    ),
    'towards-pitch': article(
      'agent',
      'Reports the pitch that leads from this agent to another.',
      gives('[ round towards-pitch patch 3 0 3 ] of patch 0 0 0', '45'),
    ),
    'towards-pitch-xyz': article(
      'x y z',
      'Reports the pitch that leads from this agent to a point.',
      gives('[ round towards-pitch-xyz 2 0 -2 ] of patch 0 0 0', '315'),
    ),
    'link-pitch': article(
      '',
      'Reports the pitch that leads from this link’s `end1` to its `end2`.',
      after(`${twoLinked('to')}\nask turtle 1 [ setxyz 2 0 2 ]`, '[ round link-pitch ] of link 0 1', '45'),
    ),
    neighbors6: article(
      '',
      'Reports the six patches that share a face with this one. In 3D, `neighbors` has 26.',
      gives('[ count neighbors6 ] of patch 0 0 0', '6'),
    ),
    'patch-at-heading-pitch-and-distance': article(
      'heading pitch distance',
      'Reports the patch that lies some way off in a direction, whichever way this agent faces.',
      gives('[ patch-at-heading-pitch-and-distance 0 90 2 ] of patch 0 0 0', '(patch 0 0 2)'),
    ),
    'max-pzcor': article('', 'Reports the `pzcor` of the highest layer of patches.', gives('max-pzcor', '5')),
    'min-pzcor': article('', 'Reports the `pzcor` of the lowest layer of patches.', gives('min-pzcor', '-5')),
    'world-depth': article('', 'Reports how many layers of patches the world has.', gives('world-depth', '11')),
    'random-pzcor': article(
      '',
      'Reports the `pzcor` of a layer chosen at random.',
      gives('member? random-pzcor (range -5 6)', 'true'),
    ),
    'random-zcor': article(
      '',
      'Reports a random `zcor` from anywhere in the world’s depth, fractions included.',
      gives('abs random-zcor <= 5.5', 'true'),
    ),
    'orbit-up': article(
      'degrees',
      'Swings the point of view upward, around the point that it faces.',
      after('orbit-down 60\norbit-up 15', 'round __opitch', '45'),
    ),
    'orbit-down': article(
      'degrees',
      'Swings the point of view downward, around the point that it faces.',
      after('orbit-down 30', 'round __opitch', '60'),
    ),
    'orbit-left': article(
      'degrees',
      'Swings the point of view to the left, around the point that it faces.',
      after('orbit-down 30\norbit-left 40', 'round __oheading', '40'),
    ),
    'orbit-right': article(
      'degrees',
      'Swings the point of view to the right, around the point that it faces.',
      after('orbit-down 30\norbit-right 40', 'round __oheading', '320'),
    ),
    zoom: article(
      'distance',
      'Moves the point of view toward the point that it faces, but never past it.',
      after('zoom 1000', 'round __ozcor', '0'),
    ),
    'load-shapes-3d': article(
      'path',
      'Names a text file of solid shapes for the view to draw turtles with.',
      runs('load-shapes-3d "solids.txt"'),
    ),
    ...Object.fromEntries([
      withoutWrapping('distancexyz', 'x y z', '[ distancexyz-nowrap 0 0 5 ] of patch 0 0 -5', '10'),
      withoutWrapping('towards-pitch', 'agent', '[ round towards-pitch-nowrap patch 10 0 5 ] of patch 0 0 -5', '45'),
      withoutWrapping('towards-pitch-xyz', 'x y z', '[ round towards-pitch-xyz-nowrap 10 0 5 ] of patch 0 0 -5', '45'),
      ofObserver('__oxcor', 'the x of the point of view'),
      ofObserver('__oycor', 'the y of the point of view'),
      ofObserver('__ozcor', 'the z of the point of view'),
      ofObserver('__oheading', 'the heading of the point of view'),
      ofObserver('__opitch', 'how far the point of view looks down, in degrees'),
      ofObserver('__oroll', 'the roll of the point of view'),
    ]),
  },
}
