import { constants as values } from '@bale/lang'
import { article, gives, type Article, type Topic } from '../writing.ts'

const HUES = 'gray grey red orange brown yellow green lime turquoise cyan sky blue violet magenta pink'.split(' ')

function hue(name: string): [string, Article] {
  const number = Number(values.get(name))
  const text = `The color number ${number}. Add up to 4.9 for a lighter shade, or subtract up to 5 for a darker one.`
  return [name, article('', text, gives(`${name} + 2`, String(number + 2)))]
}

export const constants: Topic = {
  title: 'Constants',
  articles: {
    true: article('', 'The value of a condition that holds.', gives('(3 > 2) = true', 'true')),
    false: article(
      '',
      'The value of a condition that does not hold. Some reporters also give it to mean “not found”.',
      gives('position 9 [ 1 2 ] = false', 'true'),
    ),
    nobody: article(
      '',
      'Stands where an agent was wanted and there is none. A variable that held a turtle equals `nobody` once that turtle has died.',
      gives('one-of turtles = nobody', 'true'),
    ),
    e: article('', 'The base of natural logarithms.', gives('precision e 5', '2.71828')),
    pi: article('', 'A circle’s circumference divided by its diameter.', gives('precision pi 5', '3.14159')),
    black: article('', 'The color number 0, the darkest shade of gray. Patches start with it.', gives('black', '0')),
    white: article('', 'The color number 9.9, the lightest shade of gray.', gives('white', '9.9')),
    ...Object.fromEntries(HUES.map(hue)),
  },
}
