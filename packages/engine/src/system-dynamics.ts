import { quoteString, type SourceRange, tokenize } from '@bale/lang'
import type { Diagram, FigureTextPath, NamedFigure as Named, Stock } from '@bale/model'
import { numberText } from './math/number-text.ts'

/** The `source` of a compile error in a diagram's code. */
export const DIAGRAM_SOURCE = 'System Dynamics'

export interface DiagramCode {
  text: string
  /** The index of the figure that the code at an offset was made from, or null. */
  figureAt(offset: number): number | null
  /** What the author wrote that a range of the code was made from, or null if it is the same in every diagram. */
  originOf(range: Pick<SourceRange, 'start' | 'end'>): FigureOrigin | null
}

/** A range of a figure's name or expression. */
export interface FigureOrigin extends FigureTextPath {
  owner: Named
  start: number
  end: number
}

/** A line of code, with the figure that it comes from, and where in it the figure's expression starts if it has it. */
type Line = string | [text: string, figure: Named, expressionAt?: number]

/** The procedures that NetLogo makes of a diagram. An empty diagram gives no code. */
export function diagramCode(diagram: Diagram | null | undefined): DiagramCode {
  const lines = diagram && diagram.figures.length > 0 ? linesOf(diagram) : []
  const spans: { end: number; owner?: Named; expressionAt: number }[] = []
  let text = ''
  for (const line of lines) {
    const [code, owner, expressionAt = Infinity] = typeof line === 'string' ? [line] : line
    spans.push({ end: text.length + code.length + 1, owner, expressionAt: text.length + expressionAt })
    text += `${code}\n`
  }

  function originOf({ start, end }: Pick<SourceRange, 'start' | 'end'>): FigureOrigin | null {
    const span = spans.find((candidate) => start < candidate.end)
    if (!span?.owner || !diagram) return null
    const { owner, expressionAt } = span
    const found = { owner, figure: diagram.figures.indexOf(owner) }
    // An error at the parenthesis before an expression is the expression's.
    if (start < expressionAt - 1) return { ...found, field: 'name', start: 0, end: owner.name.length }
    const indent = owner.expression.search(/\S/)
    const last = owner.expression.trimEnd().length
    const within = (offset: number, most: number): number => Math.min(indent + Math.max(0, offset - expressionAt), most)
    return { ...found, field: 'expression', start: within(start, last - 1), end: within(end, last) }
  }

  return { text, originOf, figureAt: (offset) => originOf({ start: offset, end: offset })?.figure ?? null }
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
    ...[...constants, ...stocks.filter((stock) => defined.includes(stock))].map((figure) =>
      withExpression(`  set ${figure.name} `, figure, ''),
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
    ...flows.map((flow) => withExpression(`to-report ${flow.name}\n  report `, flow, ' * dt\nend\n')),
    ...variables.map((variable) => withExpression(`to-report ${variable.name}\n  report `, variable, '\nend\n')),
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

function withExpression(before: string, figure: Named, after: string): Line {
  const code = enclosed(figure)
  return [before + code + after, figure, before.length + (code.startsWith('(') ? 1 : 0)]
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
