import { article, gives, type Topic } from '../writing.ts'

export const colors: Topic = {
  title: 'Colors',
  articles: {
    'scale-color': article(
      'hue number dark-at light-at',
      'Shows a number as a shade of one hue. It is black at the first limit and white at the second; swap them to make more mean darker.',
      gives('scale-color red 50 0 100', '15'),
      gives('scale-color red 20 0 100', '12'),
    ),
    'shade-of?': article(
      'color1 color2',
      'Reports whether two color numbers have the same hue.',
      gives('shade-of? (green - 3) green', 'true'),
    ),
    'base-colors': article(
      '',
      'Lists the fourteen named hues, from gray to pink.',
      gives('sublist base-colors 0 3', '[5 15 25]'),
    ),
    'wrap-color': article(
      'number',
      'Brings any number into the range of colors, from 0 up to 140, by going round.',
      gives('wrap-color 155', '15'),
    ),
    rgb: article(
      'red green blue',
      'Makes a color list from amounts of red, green and blue, each kept within 0 to 255.',
      gives('rgb 300 128 0', '[255 128 0]'),
    ),
    hsb: article(
      'hue saturation brightness',
      'Makes a red, green and blue list from a hue of 0 to 360, and a saturation and brightness of 0 to 100.',
      gives('hsb 120 100 100', '[0 255 0]'),
    ),
    'approximate-rgb': article(
      'red green blue',
      'Reports the color number that looks most like this mix of red, green and blue.',
      gives('approximate-rgb 255 255 255', '9.9'),
    ),
    'approximate-hsb': article(
      'hue saturation brightness',
      'Reports the color number that looks most like this hue, saturation and brightness.',
      gives('approximate-hsb 200 50 0', '0'),
    ),
    'extract-rgb': article(
      'color',
      'Lists the red, green and blue in a color, each from 0 to 255.',
      gives('extract-rgb white', '[255 255 255]'),
    ),
    'extract-hsb': article(
      'color',
      'Lists a color’s hue, from 0 to 360, and its saturation and brightness, from 0 to 100.',
      gives('extract-hsb [ 0 0 255 ]', '[240 100 100]'),
    ),
  },
}
