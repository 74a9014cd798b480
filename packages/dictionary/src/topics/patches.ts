import { after, article, given, gives, type Topic } from '../writing.ts'
import { oneTurtle } from './scenes.ts'

const HEAT = 'patches-own [ heat ]'
const HOT_SPOT = 'ask patch 0 0 [ set heat 80 ]\n'
const TURTLE = 'create-ordered-turtles 1'

export const patches: Topic = {
  title: 'Patches',
  articles: {
    patch: article(
      'x y',
      'Reports the patch that holds a point. Beyond an edge that does not wrap, it gives `nobody`.',
      gives('patch 2.4 -0.7', '(patch 2 -1)'),
    ),
    patches: article(
      '',
      'Reports the agentset of all patches.',
      gives('count patches = world-width * world-height', 'true'),
    ),
    'patch-here': article(
      '',
      'Reports the patch that this turtle stands on.',
      after(oneTurtle('forward 2.7'), '[ patch-here ] of turtle 0', '(patch 0 3)'),
    ),
    'patch-ahead': article(
      'distance',
      'Reports the patch that lies some way in front of this turtle, or `nobody` if that is outside the world.',
      after(TURTLE, '[ patch-ahead 2 ] of turtle 0', '(patch 0 2)'),
    ),
    'patch-at': article(
      'dx dy',
      'Reports the patch that lies so far right and up from this agent, or `nobody` if that is outside the world.',
      gives('[ patch-at -1 2 ] of patch 5 5', '(patch 4 7)'),
    ),
    'patch-at-heading-and-distance': article(
      'heading distance',
      'Reports the patch that lies some way off in a compass direction, whichever way this agent faces.',
      gives('[ patch-at-heading-and-distance 270 3 ] of patch 0 0', '(patch -3 0)'),
    ),
    'patch-left-and-ahead': article(
      'degrees distance',
      'Reports the patch that this turtle would reach by turning left and then going forward. The turtle does not move.',
      after(TURTLE, '[ patch-left-and-ahead 90 2 ] of turtle 0', '(patch -2 0)'),
    ),
    'patch-right-and-ahead': article(
      'degrees distance',
      'Reports the patch that this turtle would reach by turning right and then going forward. The turtle does not move.',
      after(TURTLE, '[ patch-right-and-ahead 90 2 ] of turtle 0', '(patch 2 0)'),
    ),
    neighbors: article(
      '',
      'Reports the eight patches around this one. There are fewer at an edge that does not wrap.',
      gives('[ count neighbors ] of patch 0 0', '8'),
    ),
    neighbors4: article(
      '',
      'Reports the four patches that share a side with this one.',
      gives('[ sort neighbors4 ] of patch 0 0', '[(patch 0 1) (patch -1 0) (patch 1 0) (patch 0 -1)]'),
    ),
    diffuse: article(
      'patch-variable share',
      'Has every patch hand a share of a variable, from 0 to 1, equally to its eight neighbors. The total stays the same.',
      given(HEAT, after(`${HOT_SPOT}diffuse heat 0.5`, '[ heat ] of patch 1 1', '5')),
    ),
    diffuse4: article(
      'patch-variable share',
      'Like `diffuse`, but each patch hands on only to the four that share a side with it.',
      given(HEAT, after(`${HOT_SPOT}diffuse4 heat 0.5`, '[ heat ] of patch 1 0', '10')),
    ),
    'random-pxcor': article(
      '',
      'Reports the `pxcor` of a column chosen at random.',
      gives('member? random-pxcor (range -16 17)', 'true'),
    ),
    'random-pycor': article(
      '',
      'Reports the `pycor` of a row chosen at random.',
      gives('member? random-pycor (range -16 17)', 'true'),
    ),
    'random-xcor': article(
      '',
      'Reports a random `xcor` from anywhere across the world, fractions included.',
      gives('abs random-xcor <= 16.5', 'true'),
    ),
    'random-ycor': article(
      '',
      'Reports a random `ycor` from anywhere up the world, fractions included.',
      gives('abs random-ycor <= 16.5', 'true'),
    ),
  },
}
