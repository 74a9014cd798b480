import { after, article, gives, type Topic } from '../writing.ts'
import { twoLinked } from './scenes.ts'

const [JOINED, POINTING] = [twoLinked('with'), twoLinked('to')]
const APART = `${POINTING}\nask turtle 1 [ setxy 4 0 ]`

function star(command: string): string {
  return `create-turtles 3\nask turtle 0 [ ${command} other turtles ]`
}

const STAR = star('create-links-with')

export const links: Topic = {
  title: 'Links',
  articles: {
    'create-link-with': article(
      'turtle [ commands ]',
      'Joins this turtle to another with an undirected link, unless they are joined already. The new link runs the commands; the block may be left out.',
      after(JOINED, 'sort links', '[(link 0 1)]'),
    ),
    'create-link-to': article(
      'turtle [ commands ]',
      'Makes a directed link from this turtle to another. The new link runs the commands; the block may be left out.',
      after(POINTING, 'sort links', '[(link 0 1)]'),
    ),
    'create-link-from': article(
      'turtle [ commands ]',
      'Makes a directed link from another turtle to this one. The new link runs the commands; the block may be left out.',
      after(twoLinked('from'), 'sort links', '[(link 1 0)]'),
    ),
    'create-links-with': article(
      'turtles [ commands ]',
      'Joins this turtle to each member of an agentset with an undirected link. The agentset must not hold this turtle.',
      after('create-turtles 4 [ create-links-with other turtles ]', 'count links', '6'),
    ),
    'create-links-to': article(
      'turtles [ commands ]',
      'Makes a directed link from this turtle to each member of an agentset.',
      after(star('create-links-to'), 'sort links', '[(link 0 1) (link 0 2)]'),
    ),
    'create-links-from': article(
      'turtles [ commands ]',
      'Makes a directed link to this turtle from each member of an agentset.',
      after(star('create-links-from'), 'sort links', '[(link 1 0) (link 2 0)]'),
    ),
    link: article(
      'who1 who2',
      'Reports the link between the turtles with these numbers, or `nobody`. For a directed link the order matters.',
      after(POINTING, 'list link 0 1 link 1 0', '[(link 0 1) nobody]'),
    ),
    links: article('', 'Reports the agentset of all links, of every breed.', after(STAR, 'count links', '2')),
    'both-ends': article(
      '',
      'Reports the two turtles that this link joins, as an agentset.',
      after(JOINED, '[ sort both-ends ] of link 0 1', '[(turtle 0) (turtle 1)]'),
    ),
    'other-end': article(
      '',
      'Reports the turtle at the far end of a link. Use it in a link that a turtle asked, or in a turtle that a link asked.',
      after(JOINED, '[ [ other-end ] of my-links ] of turtle 0', '[(turtle 1)]'),
    ),
    'link-heading': article(
      '',
      'Reports the heading from this link’s `end1` to its `end2`. It is an error if both are at the same point.',
      after(APART, '[ link-heading ] of link 0 1', '90'),
    ),
    'link-length': article(
      '',
      'Reports the distance between this link’s two ends.',
      after(APART, '[ link-length ] of link 0 1', '4'),
    ),
    'link-neighbors': article(
      '',
      'Reports the turtles that are linked to this one, in either direction.',
      after(STAR, '[ sort link-neighbors ] of turtle 0', '[(turtle 1) (turtle 2)]'),
    ),
    'in-link-neighbors': article(
      '',
      'Reports the turtles from which a link leads to this one. An undirected link leads both ways.',
      after(POINTING, '[ sort in-link-neighbors ] of turtle 1', '[(turtle 0)]'),
    ),
    'out-link-neighbors': article(
      '',
      'Reports the turtles to which a link leads from this one. An undirected link leads both ways.',
      after(POINTING, '[ sort out-link-neighbors ] of turtle 0', '[(turtle 1)]'),
    ),
    'link-neighbor?': article(
      'turtle',
      'Reports whether any link joins this turtle and another, in either direction.',
      after(STAR, '[ link-neighbor? turtle 2 ] of turtle 1', 'false'),
    ),
    'in-link-neighbor?': article(
      'turtle',
      'Reports whether a link leads from another turtle to this one.',
      after(POINTING, '[ in-link-neighbor? turtle 0 ] of turtle 1', 'true'),
    ),
    'out-link-neighbor?': article(
      'turtle',
      'Reports whether a link leads from this turtle to another.',
      after(POINTING, '[ out-link-neighbor? turtle 0 ] of turtle 1', 'false'),
    ),
    'link-with': article(
      'turtle',
      'Reports a link between this turtle and another, or `nobody`.',
      after(JOINED, '[ link-with turtle 0 ] of turtle 1', '(link 0 1)'),
    ),
    'in-link-from': article(
      'turtle',
      'Reports a link that leads from another turtle to this one, or `nobody`.',
      after(POINTING, '[ in-link-from turtle 0 ] of turtle 1', '(link 0 1)'),
    ),
    'out-link-to': article(
      'turtle',
      'Reports a link that leads from this turtle to another, or `nobody`.',
      after(POINTING, '[ out-link-to turtle 0 ] of turtle 1', 'nobody'),
    ),
    'my-links': article(
      '',
      'Reports all the links that have this turtle at one end.',
      after(STAR, '[ count my-links ] of turtle 0', '2'),
    ),
    'my-in-links': article(
      '',
      'Reports the links that lead to this turtle, undirected ones included.',
      after(POINTING, '[ count my-in-links ] of turtle 0', '0'),
    ),
    'my-out-links': article(
      '',
      'Reports the links that lead away from this turtle, undirected ones included.',
      after(POINTING, '[ count my-out-links ] of turtle 0', '1'),
    ),
    'hide-link': article(
      '',
      'Takes this link out of the view, though not out of the model.',
      after(twoLinked('with', 'hide-link'), '[ hidden? ] of link 0 1', 'true'),
    ),
    'show-link': article(
      '',
      'Brings a hidden link back into the view.',
      after(twoLinked('with', 'hide-link show-link'), '[ hidden? ] of link 0 1', 'false'),
    ),
    'link-shapes': article('', 'Lists the names of the model’s link shapes.', gives('link-shapes', '["default"]')),
    tie: article(
      '',
      'Makes this link rigid, so that `end2` moves and swings around with `end1`. An undirected link ties each end to the other.',
      after(`${twoLinked('to', 'tie')}\nask turtle 0 [ setxy 3 0 ]`, '[ xcor ] of turtle 1', '3'),
    ),
    untie: article(
      '',
      'Undoes `tie`, so that the ends of this link move on their own again.',
      after(`${twoLinked('to', 'tie untie')}\nask turtle 0 [ setxy 3 0 ]`, '[ xcor ] of turtle 1', '0'),
    ),
    'layout-circle': article(
      'turtles radius',
      'Spaces turtles evenly on a circle around the middle of the world, facing outward. A list goes clockwise from the top, and an agentset in random order.',
      after('create-turtles 4\nlayout-circle sort turtles 10', '[ patch-here ] of turtle 1', '(patch 10 0)'),
    ),
    'layout-radial': article(
      'turtles links root',
      'Draws a network as a tree of rings, with one turtle in the middle. Each ring holds the turtles that are one more link away from it.',
      after(`${STAR}\nlayout-radial turtles links turtle 1`, '[ patch-here ] of turtle 1', '(patch 0 0)'),
    ),
    'layout-spring': article(
      'turtles links stiffness rest-length repulsion',
      'Moves turtles a little, as if links were springs and all turtles pushed each other away. Repeat it to untangle a network.',
      after(`${JOINED}\nrepeat 100 [ layout-spring turtles links 0.2 6 0 ]`, 'round [ link-length ] of link 0 1', '6'),
    ),
    'layout-tutte': article(
      'turtles links radius',
      'Moves each of these turtles toward the middle of those it is linked to. The links’ other turtles are pinned on a circle. Repeat it until nothing moves.',
      after(
        `${STAR}\nrepeat 10 [ layout-tutte (turtle-set turtle 0) links 8 ]`,
        '[ round distancexy 0 0 ] of turtle 1',
        '8',
      ),
    ),
  },
}
