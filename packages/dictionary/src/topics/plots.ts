import { after, article, gives, runs, type Topic } from '../writing.ts'

const X_RANGE = 'list plot-x-min plot-x-max'

export const plots: Topic = {
  title: 'Plots',
  note: 'The examples use a plot called "Herd", from 0 to 10 on both axes, with a pen called "sheep". In a plot’s or a pen’s own commands, that plot or pen is already the current one.',
  articles: {
    plot: article(
      'y',
      'Adds a point to the current pen, one interval to the right of its last.',
      after('plot 25', 'plot-y-max >= 25', 'true'),
    ),
    plotxy: article(
      'x y',
      'Adds a point to the current pen, at any place.',
      after('plotxy -4 2', 'plot-x-min <= -4', 'true'),
    ),
    histogram: article(
      'list',
      'Redraws the current pen to show how many of a list’s numbers fall in each interval. Numbers outside the plot’s x range are not counted.',
      runs('set-plot-pen-mode 1\nhistogram n-values 200 [ random 10 ]'),
    ),
    'set-histogram-num-bars': article(
      'number',
      'Sets the current pen’s interval so that this many bars fill the plot’s x range.',
      runs('set-histogram-num-bars 5\nhistogram [ 1 1 4 9 ]'),
    ),
    'set-current-plot': article(
      'name',
      'Chooses the plot that later plotting commands act on.',
      after('set-current-plot "Herd"', 'plot-name', '"Herd"'),
    ),
    'set-current-plot-pen': article(
      'name',
      'Chooses the pen, in the current plot, that later plotting commands act on.',
      runs('set-current-plot-pen "sheep"\nplot count turtles'),
    ),
    'create-temporary-plot-pen': article(
      'name',
      'Adds a pen to the current plot, and makes it the current pen. It lasts until the plot is cleared.',
      after('create-temporary-plot-pen "goats"', 'plot-pen-exists? "goats"', 'true'),
    ),
    'plot-pen-exists?': article(
      'name',
      'Reports whether the current plot has a pen of this name.',
      gives('plot-pen-exists? "wolves"', 'false'),
    ),
    'plot-name': article('', 'Reports the name of the current plot.', gives('plot-name', '"Herd"')),
    'clear-plot': article(
      '',
      'Empties the current plot, drops its temporary pens, and restores its ranges.',
      after('plotxy 50 50\nclear-plot', X_RANGE, '[0 10]'),
    ),
    'clear-all-plots': article(
      '',
      'Does `clear-plot` to every plot.',
      after('plotxy 50 50\nclear-all-plots', X_RANGE, '[0 10]'),
    ),
    'setup-plots': article(
      '',
      'Runs the setup commands of every plot and pen. `reset-ticks` does this for you.',
      runs('setup-plots'),
    ),
    'update-plots': article(
      '',
      'Runs the update commands of every plot and pen. `tick` does this for you.',
      runs('reset-ticks\ntick-advance 0.5\nupdate-plots'),
    ),
    'plot-pen-down': article(
      '',
      'Lets the current pen draw again after `plot-pen-up`.',
      runs('plot-pen-up\nplotxy 0 5\nplot-pen-down\nplotxy 10 5'),
    ),
    'plot-pen-up': article(
      '',
      'Lifts the current pen, so that it moves to its next points without drawing.',
      runs('plot 3\nplot-pen-up\nplot 8'),
    ),
    'plot-pen-reset': article(
      '',
      'Erases what the current pen has drawn, and starts it again from the left.',
      runs('plot-pen-reset\nforeach [ 3 1 4 ] plot'),
    ),
    'set-plot-pen-color': article(
      'color',
      'Changes the color of what the current pen draws from now on.',
      runs('set-plot-pen-color orange'),
    ),
    'set-plot-pen-interval': article(
      'width',
      'Sets how far right the current pen moves with each `plot`, and so how wide its bars are.',
      after('set-plot-pen-interval 30\nplot 1\nplot 2', 'plot-x-max >= 30', 'true'),
    ),
    'set-plot-pen-mode': article(
      'mode',
      'Chooses how the current pen draws: 0 for a line, 1 for bars, 2 for points.',
      runs('set-plot-pen-mode 2\nplotxy 3 4'),
    ),
    'set-plot-background-color': article(
      'color',
      'Changes the color behind the current plot’s pens.',
      runs('set-plot-background-color yellow + 4'),
    ),
    'set-plot-x-range': article(
      'min max',
      'Sets the ends of the current plot’s x axis, until the plot is cleared.',
      after('set-plot-x-range -5 5', X_RANGE, '[-5 5]'),
    ),
    'set-plot-y-range': article(
      'min max',
      'Sets the ends of the current plot’s y axis, until the plot is cleared.',
      after('set-plot-y-range 0 100', 'plot-y-max', '100'),
    ),
    'plot-x-min': article('', 'Reports the value at the left end of the current plot.', gives('plot-x-min', '0')),
    'plot-x-max': article('', 'Reports the value at the right end of the current plot.', gives('plot-x-max', '10')),
    'plot-y-min': article('', 'Reports the value at the bottom of the current plot.', gives('plot-y-min', '0')),
    'plot-y-max': article('', 'Reports the value at the top of the current plot.', gives('plot-y-max', '10')),
    'auto-plot-on': article(
      '',
      'Lets the current plot widen its ranges to fit new points.',
      after('auto-plot-on', 'autoplot?', 'true'),
    ),
    'auto-plot-off': article(
      '',
      'Holds the current plot’s ranges still, even when points fall outside them.',
      after('auto-plot-off\nplot 99', 'plot-y-max', '10'),
    ),
    'autoplot?': article(
      '',
      'Reports whether the current plot widens both ranges to fit new points.',
      after('auto-plot-off', 'autoplot?', 'false'),
    ),
    'auto-plot-x-on': article(
      '',
      'Lets the current plot widen its x range to fit new points. It comes from NetLogo 7.',
      after('auto-plot-x-on', 'autoplotx?', 'true'),
    ),
    'auto-plot-x-off': article(
      '',
      'Holds the current plot’s x range still. It comes from NetLogo 7.',
      after('auto-plot-x-off\nplotxy 99 99', 'plot-x-max', '10'),
    ),
    'auto-plot-y-on': article(
      '',
      'Lets the current plot widen its y range to fit new points. It comes from NetLogo 7.',
      after('auto-plot-y-on', 'autoploty?', 'true'),
    ),
    'auto-plot-y-off': article(
      '',
      'Holds the current plot’s y range still. It comes from NetLogo 7.',
      after('auto-plot-y-off\nplotxy 99 99', 'plot-y-max', '10'),
    ),
    'autoplotx?': article(
      '',
      'Reports whether the current plot widens its x range to fit new points. It comes from NetLogo 7.',
      after('auto-plot-x-off', 'autoplotx?', 'false'),
    ),
    'autoploty?': article(
      '',
      'Reports whether the current plot widens its y range to fit new points. It comes from NetLogo 7.',
      after('auto-plot-x-off', 'autoploty?', 'true'),
    ),
  },
}
