import { after, article, gives, type Topic } from '../writing.ts'
import { twoLinked } from './scenes.ts'

export const logic: Topic = {
  title: 'Logic and types',
  articles: {
    '=': article(
      'value1 value2',
      'Reports whether two values are equal. Lists are compared item by item. To change a variable, use `set`.',
      gives('[ 1 2 ] = list 1 2', 'true'),
    ),
    '!=': article('value1 value2', 'Reports whether two values differ.', gives('"Ada" != "ada"', 'true')),
    '<': article(
      'value1 value2',
      'Reports whether the left value is less than the right. It also compares two strings, or two agents of a kind.',
      gives('2 < 10', 'true'),
      gives('"2" < "10"', 'false'),
    ),
    '<=': article(
      'value1 value2',
      'Reports whether the left value is less than the right, or equal to it.',
      gives('4 <= 4', 'true'),
    ),
    '>': article(
      'value1 value2',
      'Reports whether the left value is greater than the right. It also compares two strings, or two agents of a kind.',
      gives('4 > 4', 'false'),
    ),
    '>=': article(
      'value1 value2',
      'Reports whether the left value is greater than the right, or equal to it.',
      gives('5 >= 4', 'true'),
    ),
    and: article(
      'condition1 condition2',
      'Reports whether both conditions hold. If the first does not, the second is never tried.',
      gives('any? turtles and [ size ] of one-of turtles > 1', 'false'),
    ),
    or: article(
      'condition1 condition2',
      'Reports whether at least one condition holds. If the first does, the second is never tried. It ranks equally with `and`, so use parentheses to mix them.',
      gives('1 > 2 or 3 > 2', 'true'),
    ),
    xor: article(
      'condition1 condition2',
      'Reports whether exactly one of two conditions holds.',
      gives('true xor true', 'false'),
    ),
    not: article('condition', 'Turns true into false, and false into true.', gives('not any? turtles', 'true')),
    'is-agent?': article(
      'value',
      'Reports whether a value is a living turtle, a patch or a link.',
      gives('is-agent? nobody', 'false'),
    ),
    'is-agentset?': article(
      'value',
      'Reports whether a value is an agentset of any kind.',
      gives('is-agentset? sort patches', 'false'),
    ),
    'is-anonymous-command?': article(
      'value',
      'Reports whether a value is commands made with `->`.',
      gives('is-anonymous-command? [ -> print 1 ]', 'true'),
    ),
    'is-anonymous-reporter?': article(
      'value',
      'Reports whether a value is a reporter made with `->`.',
      gives('is-anonymous-reporter? [ n -> n + 1 ]', 'true'),
    ),
    'is-boolean?': article('value', 'Reports whether a value is `true` or `false`.', gives('is-boolean? 0', 'false')),
    'is-number?': article(
      'value',
      'Reports whether a value is a number. Color names are numbers.',
      gives('is-number? red', 'true'),
    ),
    'is-string?': article('value', 'Reports whether a value is a string.', gives('is-string? "12"', 'true')),
    'is-list?': article('value', 'Reports whether a value is a list.', gives('is-list? rgb 0 0 0', 'true')),
    'is-turtle?': article(
      'value',
      'Reports whether a value is a living turtle.',
      after('create-turtles 1', 'is-turtle? turtle 0', 'true'),
    ),
    'is-patch?': article('value', 'Reports whether a value is one patch.', gives('is-patch? patches', 'false')),
    'is-link?': article(
      'value',
      'Reports whether a value is a living link.',
      after(twoLinked('with'), 'is-link? link 0 1', 'true'),
    ),
    'is-directed-link?': article(
      'value',
      'Reports whether a value is a link that points one way.',
      after(twoLinked('with'), 'is-directed-link? link 0 1', 'false'),
    ),
    'is-undirected-link?': article(
      'value',
      'Reports whether a value is a link without a direction.',
      after(twoLinked('with'), 'is-undirected-link? link 0 1', 'true'),
    ),
    'is-turtle-set?': article(
      'value',
      'Reports whether a value is an agentset of turtles.',
      gives('is-turtle-set? no-turtles', 'true'),
    ),
    'is-patch-set?': article(
      'value',
      'Reports whether a value is an agentset of patches.',
      gives('is-patch-set? patches', 'true'),
    ),
    'is-link-set?': article(
      'value',
      'Reports whether a value is an agentset of links.',
      gives('is-link-set? turtles', 'false'),
    ),
  },
}
