import { after, article, gives, prints, type Topic } from '../writing.ts'

export const math: Topic = {
  title: 'Mathematics',
  articles: {
    '+': article(
      'number1 number2',
      'Adds two numbers. Like every operator it needs a space on each side. To join strings, use `word`.',
      gives('2 + 3 * 4', '14'),
    ),
    '-': article(
      'number1 number2',
      'Subtracts the number on the right from the one on the left. To negate a value, write `(- x)`.',
      gives('10 - 4', '6'),
      gives('(- max-pxcor)', '-16'),
    ),
    '*': article('number1 number2', 'Multiplies two numbers.', gives('(2 + 3) * 4', '20')),
    '/': article(
      'number1 number2',
      'Divides the number on the left by the one on the right, keeping any fraction. Dividing by 0 is an error.',
      gives('7 / 2', '3.5'),
    ),
    '^': article('base power', 'Raises a number to a power.', gives('2 ^ 10', '1024')),
    mod: article(
      'number divisor',
      'Reports what is left after dividing, with the sign of the divisor. That suits anything that goes round, such as headings.',
      gives('14 mod 12', '2'),
      gives('-1 mod 12', '11'),
    ),
    remainder: article(
      'number divisor',
      'Reports what is left after dividing, with the sign of the first number. Compare `mod`.',
      gives('remainder -1 12', '-1'),
    ),
    abs: article('number', 'Reports a number without its minus sign.', gives('abs -2.5', '2.5')),
    ceiling: article('number', 'Rounds up to a whole number.', gives('ceiling 2.1', '3')),
    floor: article('number', 'Rounds down to a whole number.', gives('floor -2.1', '-3')),
    int: article('number', 'Drops a number’s fraction, which rounds it toward 0.', gives('int -2.9', '-2')),
    round: article(
      'number',
      'Rounds to the nearest whole number. A half goes up.',
      gives('round 2.5', '3'),
      gives('round -2.5', '-2'),
    ),
    precision: article(
      'number places',
      'Rounds to so many decimal places. A negative count rounds to tens, hundreds and so on.',
      gives('precision (2 / 3) 2', '0.67'),
      gives('precision 1789 -2', '1800'),
    ),
    sqrt: article('number', 'Reports the square root. A negative input is an error.', gives('sqrt 81', '9')),
    exp: article('power', 'Raises `e` to a power.', gives('precision exp 2 3', '7.389')),
    ln: article(
      'number',
      'Reports the natural logarithm: the power of `e` that gives this number.',
      gives('ln 1', '0'),
    ),
    log: article(
      'number base',
      'Reports the power to which the base must be raised to give the number.',
      gives('log 32 2', '5'),
    ),
    sin: article('degrees', 'Reports the sine of an angle in degrees.', gives('sin 90', '1')),
    cos: article('degrees', 'Reports the cosine of an angle in degrees.', gives('precision cos 60 6', '0.5')),
    tan: article('degrees', 'Reports the tangent of an angle in degrees.', gives('precision tan 45 6', '1')),
    asin: article('number', 'Reports the angle, from -90 to 90 degrees, that has this sine.', gives('asin 1', '90')),
    acos: article('number', 'Reports the angle, from 0 to 180 degrees, that has this cosine.', gives('acos -1', '180')),
    atan: article(
      'dx dy',
      'Reports the heading of a step that goes so far right and so far up. As with turtles, 0 is up and angles run clockwise.',
      gives('atan -1 0', '270'),
    ),
    'subtract-headings': article(
      'goal start',
      'Reports the shortest turn from the second heading to the first. A right turn is positive, and a left turn negative.',
      gives('subtract-headings 10 350', '20'),
    ),
    sum: article('list', 'Adds up the numbers in a list. An empty list gives 0.', gives('sum [ 1 2 3 4 ]', '10')),
    max: article(
      'list',
      'Reports the largest number in a list.',
      gives('max [ 3 11 7 ]', '11'),
      gives('max list 0 -5', '0'),
    ),
    min: article('list', 'Reports the smallest number in a list.', gives('min [ pxcor ] of patches', '-16')),
    mean: article(
      'list',
      'Reports the average of the numbers in a list. An empty list is an error.',
      gives('mean [ 2 4 9 ]', '5'),
    ),
    median: article(
      'list',
      'Reports the middle one of a list’s numbers by size, or the average of the middle two.',
      gives('median [ 1 100 3 5 ]', '4'),
    ),
    modes: article('list', 'Lists the items that occur most often.', gives('modes [ "a" "b" "a" "c" ]', '["a"]')),
    variance: article(
      'list',
      'Reports the variance of a list of numbers, taken as a sample: it divides by one less than their count.',
      gives('variance [ 2 4 6 ]', '4'),
    ),
    'standard-deviation': article(
      'list',
      'Reports how widely a list’s numbers are spread: the square root of their `variance`.',
      gives('standard-deviation [ 2 4 6 ]', '2'),
    ),
    random: article(
      'limit',
      'Reports a random whole number from 0 up to a limit, which never comes up itself.',
      gives('sort remove-duplicates n-values 500 [ random 3 ]', '[0 1 2]'),
    ),
    'random-float': article(
      'limit',
      'Reports a random number, fraction and all, from 0 up to a limit.',
      gives('round mean n-values 5000 [ random-float 10 ]', '5'),
    ),
    'random-normal': article(
      'mean deviation',
      'Reports a random number from a bell curve with this mean and standard deviation.',
      gives('round mean n-values 5000 [ random-normal 170 5 ]', '170'),
    ),
    'random-exponential': article(
      'mean',
      'Reports a random waiting time between chance events that are this far apart on average.',
      gives('round mean n-values 5000 [ random-exponential 3 ]', '3'),
    ),
    'random-poisson': article(
      'mean',
      'Reports a random count of chance events, where this many happen on average.',
      gives('round mean n-values 5000 [ random-poisson 4 ]', '4'),
    ),
    'random-gamma': article(
      'shape rate',
      'Reports a random number from a gamma distribution, whose mean is the shape divided by the rate.',
      gives('round mean n-values 5000 [ random-gamma 6 2 ]', '3'),
    ),
    'random-seed': article(
      'seed',
      'Restarts the random generator from a whole number. The same seed always leads to the same run.',
      prints('random-seed 42\nlet roll random 1000\nrandom-seed 42\nprint roll = random 1000', 'true'),
    ),
    'new-seed': article(
      '',
      'Reports a fresh number for `random-seed`. Note it down, and a run can be repeated.',
      after('let seed new-seed\nrandom-seed seed', 'is-number? new-seed', 'true'),
    ),
  },
}
