import { after, article, gives, prints, type Topic } from '../writing.ts'
import { oneTurtle, twoLinked } from './scenes.ts'

export const agentsets: Topic = {
  title: 'Agentsets',
  articles: {
    'all?': article(
      'agentset [ condition ]',
      'Reports whether a condition holds for every member. For an empty agentset it is true.',
      gives('all? patches [ pcolor = black ]', 'true'),
    ),
    'any?': article(
      'agentset',
      'Reports whether an agentset has at least one member.',
      gives('any? patches with [ pxcor > 100 ]', 'false'),
    ),
    'at-points': article(
      'agentset offsets',
      'Keeps the members that are on certain patches, given as `[ dx dy ]` pairs. The offsets count from the asking agent, or from the origin for the observer.',
      gives('sort patches at-points [ [ 1 0 ] [ 2 0 ] ]', '[(patch 1 0) (patch 2 0)]'),
    ),
    count: article(
      'agentset',
      'Reports how many members an agentset has. For a list, use `length`.',
      gives('count patches', '1089'),
    ),
    'in-cone': article(
      'agentset distance angle',
      'Keeps the members that this turtle can see ahead of it. The angle is the whole width of the field of view, half on each side of its heading.',
      after(oneTurtle('ask patches in-cone 3 10 [ set pcolor red ]'), 'count patches with [ pcolor = red ]', '4'),
    ),
    'in-radius': article(
      'agentset distance',
      'Keeps the members that are no further than some distance from this agent. That can include the agent itself.',
      gives('[ count patches in-radius 1 ] of patch 0 0', '5'),
    ),
    'link-set': article(
      'links',
      'Gathers links, link agentsets and lists of them into one agentset.',
      after(twoLinked('with'), 'count link-set [ my-links ] of turtles', '1'),
    ),
    'patch-set': article(
      'patches',
      'Gathers patches, patch agentsets and lists of them into one agentset.',
      gives('[ count (patch-set self neighbors) ] of patch 0 0', '9'),
    ),
    'turtle-set': article(
      'turtles',
      'Gathers turtles, turtle agentsets and lists of them into one agentset. Unlike `turtles` or a breed, it does not grow as turtles are born.',
      after('create-turtles 5', 'count (turtle-set turtle 0 turtle 4 turtle 4)', '2'),
    ),
    'max-n-of': article(
      'number agentset [ reporter ]',
      'Reports the members with the highest values of a reporter, as an agentset of the given size. Ties are settled by chance.',
      after('create-turtles 5', 'sort [ who ] of max-n-of 2 turtles [ who ]', '[3 4]'),
    ),
    'min-n-of': article(
      'number agentset [ reporter ]',
      'Reports the members with the lowest values of a reporter, as an agentset of the given size. Ties are settled by chance.',
      after('create-turtles 5', 'sort [ who ] of min-n-of 2 turtles [ who ]', '[0 1]'),
    ),
    'max-one-of': article(
      'agentset [ reporter ]',
      'Reports the one member with the highest value of a reporter. A tie is settled by chance, and an empty agentset gives `nobody`.',
      gives('max-one-of patches [ pxcor + pycor ]', '(patch 16 16)'),
    ),
    'min-one-of': article(
      'agentset [ reporter ]',
      'Reports the one member with the lowest value of a reporter. A tie is settled by chance, and an empty agentset gives `nobody`.',
      gives('min-one-of patches [ distancexy 2.2 4.9 ]', '(patch 2 5)'),
    ),
    myself: article(
      '',
      'Reports the agent that asked this one to act. Compare `self`, which is the agent that is acting.',
      prints('ask patch 1 1 [ ask patch 5 5 [ print myself ] ]', '(patch 1 1)'),
    ),
    self: article(
      '',
      'Reports the agent that is running this code.',
      prints('ask patch 1 1 [ ask patch 5 5 [ print self ] ]', '(patch 5 5)'),
    ),
    'n-of': article(
      'number collection',
      'Picks that many different members of an agentset, or items of a list, at random. Items keep their order. It is an error to ask for more than there are.',
      gives('count n-of 10 patches', '10'),
    ),
    'up-to-n-of': article(
      'number collection',
      'Like `n-of`, but gives all there are when there are too few.',
      gives('up-to-n-of 10 [ 1 2 3 ]', '[1 2 3]'),
    ),
    'one-of': article(
      'collection',
      'Picks one member of an agentset, or one item of a list, at random. An empty agentset gives `nobody`; an empty list is an error.',
      gives('member? one-of [ "heads" "tails" ] [ "heads" "tails" ]', 'true'),
    ),
    'no-links': article('', 'Reports a link agentset with no members.', gives('any? no-links', 'false')),
    'no-patches': article('', 'Reports a patch agentset with no members.', gives('count no-patches', '0')),
    'no-turtles': article('', 'Reports a turtle agentset with no members.', gives('one-of no-turtles', 'nobody')),
    of: article(
      '[ reporter ] agents',
      'Reports a value as another agent sees it. For an agentset it gives a list with a value from each member, in random order.',
      gives('[ pxcor * 2 ] of patch 4 0', '8'),
      after('create-turtles 3', '[ size ] of turtles', '[1 1 1]'),
    ),
    other: article(
      'agentset',
      'Reports the agentset without the agent that is asking.',
      after('create-turtles 4', '[ count other turtles ] of turtle 0', '3'),
    ),
    'sort-on': article(
      '[ reporter ] agentset',
      'Lists the members from the lowest value of a reporter to the highest. Ties are settled by chance.',
      after('create-turtles 3', 'sort-on [ 0 - who ] turtles', '[(turtle 2) (turtle 1) (turtle 0)]'),
    ),
    'who-are-not': article(
      'agentset agents',
      'Reports the agentset on the left without the agent or agents on the right.',
      after('create-turtles 3', 'sort turtles who-are-not turtle 1', '[(turtle 0) (turtle 2)]'),
    ),
    with: article(
      'agentset [ condition ]',
      'Keeps the members for which a condition is true. The result is fixed when it is made, and does not follow later changes.',
      gives('count patches with [ pxcor = pycor ]', '33'),
    ),
    'with-max': article(
      'agentset [ reporter ]',
      'Keeps all the members that share the highest value of a reporter.',
      gives('count patches with-max [ pycor ]', '33'),
    ),
    'with-min': article(
      'agentset [ reporter ]',
      'Keeps all the members that share the lowest value of a reporter.',
      gives('sort patches with-min [ abs pxcor + abs pycor ]', '[(patch 0 0)]'),
    ),
  },
}
