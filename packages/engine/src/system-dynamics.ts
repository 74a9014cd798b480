import { quoteString, tokenize } from '@bale/lang'
import type { Converter, Diagram, Figure, Rate, Stock } from '@bale/model'
import { numberText } from './math/number-text.ts'

/** The `source` of a compile error in a diagram's code. */
export const DIAGRAM_SOURCE = 'System Dynamics'

export interface DiagramCode {
  text: string
  /** The index of the figure that the code at an offset was made from, or null. */
  figureAt(offset: number): number | null
}

type Named = Stock | Converter | Rate
/** A line of code, with the figure that it comes from. */
type Line = string | [text: string, figure: Named]

/** The procedures that NetLogo makes of a diagram. An empty diagram gives no code. */
export function diagramCode(diagram: Diagram | null | undefined): DiagramCode {
  const lines = diagram && diagram.figures.length > 0 ? linesOf(diagram) : []
  const spans: { end: number; figure: Figure | null }[] = []
  let text = ''
  for (const line of lines) {
    text += `${typeof line === 'string' ? line : line[0]}\n`
    spans.push({ end: text.length, figure: typeof line === 'string' ? null : line[1] })
  }
  return {
    text,
    figureAt(offset) {
      const figure = spans.find(({ end }) => offset < end)?.figure
      return figure && diagram ? diagram.figures.indexOf(figure) : null
    },
  }
}

function linesOf({ dt, figures }: Diagram): Line[] {
  const named = figures.filter((figure): figure is Named => 'name' in figure && figure.name.trim() !== '')
  const defined = named.filter((figure) => figure.expression.trim() !== '')
  const stocks = named.filter((figure) => figure.type === 'stock').sort(literalsFirstThenByName)
  const flows = defined.filter((figure) => figure.type === 'rate')
  const converters = defined.filter((figure) => figure.type === 'converter')
  const constants = converters.filter(isLiteral)
  const variables = converters.filter((figure) => !isLiteral(figure))

  function nextValue(stock: Stock): string {
    const terms = flows.flatMap((flow) => [
      ...(figures[flow.from] === stock ? [`- local-${flow.name}`] : []),
      ...(figures[flow.to] === stock ? [`+ local-${flow.name}`] : []),
    ])
    const sum = `(${[stock.name, ...terms].join(' ')})`
    return stock.allowNegative ? sum : `max (list 0 ${sum})`
  }

  return [
    'globals [',
    ...each([...constants, ...stocks], ({ name }) => `  ${name}`),
    '  dt',
    ']',
    '',
    'to system-dynamics-setup',
    '  reset-ticks',
    `  set dt ${numberText(dt)}`,
    ...each(
      [...constants, ...stocks.filter((stock) => defined.includes(stock))],
      (figure) => `  set ${figure.name} ${enclosed(figure)}`,
    ),
    'end',
    '',
    'to system-dynamics-go',
    ...each([...variables, ...flows], ({ name }) => `  let local-${name} ${name}`),
    ...each(stocks, (stock) => `  let new-${stock.name} ${nextValue(stock)}`),
    ...each(stocks, ({ name }) => `  set ${name} new-${name}`),
    '  tick-advance dt',
    'end',
    '',
    ...each(flows, (flow) => `to-report ${flow.name}\n  report ${enclosed(flow)} * dt\nend\n`),
    ...each(variables, (variable) => `to-report ${variable.name}\n  report ${enclosed(variable)}\nend\n`),
    'to system-dynamics-do-plot',
    ...each(
      stocks,
      ({ name }) =>
        `  if plot-pen-exists? ${quoteString(name)} [\n    set-current-plot-pen ${quoteString(name)}\n    plotxy ticks ${name}\n  ]`,
    ),
    'end',
  ]
}

function each<Item extends Named>(figures: readonly Item[], textOf: (figure: Item) => string): Line[] {
  return figures.map((figure) => [textOf(figure), figure])
}

/** A comment at the end of an expression must not swallow its parenthesis. */
function enclosed(figure: Named): string {
  const expression = figure.expression.trim()
  if (expression.includes(';')) return `(${expression}\n  )`
  return isLiteral(figure) ? expression : `(${expression})`
}

function isLiteral({ expression }: Named): boolean {
  const tokens = tokenize(expression).filter(({ type }) => type !== 'comment' && type !== 'end-of-input')
  return tokens.length === 1 && tokens[0].type === 'literal'
}

function literalsFirstThenByName(a: Stock, b: Stock): number {
  return Number(isLiteral(b)) - Number(isLiteral(a)) || (a.name.toUpperCase() < b.name.toUpperCase() ? -1 : 1)
}
