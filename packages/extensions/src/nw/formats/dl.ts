// UCINET's format: a header, perhaps labels, then a matrix or a list. It holds nothing else but weights.
import { FormatError, requireNumber } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import { asArcs, attributeText, unexpected, weightOf, type Format, type NetworkFile } from './network-file.ts'
import { quoted, readRows, requireField, type Row } from './rows.ts'

export const dl: Format = { directedByDefault: true, read, write }

/** As many as the engine makes at once. */
const MOST_NODES = 25_000_000
const LAYOUTS = new Map([
  ['fullmatrix', readMatrix],
  ['fm', readMatrix],
  ['edgelist1', readEdgeList],
  ['el1', readEdgeList],
  ['nodelist1', readNodeList],
  ['nl1', readNodeList],
])

interface Token {
  text: string
  line: number
}

class Reading {
  readonly edges: NetworkFile['edges'] = []
  private readonly places: Map<string, number>

  constructor(
    readonly count: number,
    readonly labels: string[],
    readonly hasEmbeddedLabels: boolean,
  ) {
    this.places = new Map(labels.map((label, place) => [label, place]))
  }

  /** The place of the node with this label, or with this number if labels are not embedded. */
  placeOf({ text, line }: Token): number {
    if (this.hasEmbeddedLabels && !this.places.has(text)) this.places.set(text, this.labels.push(text) - 1)
    const place = this.hasEmbeddedLabels ? this.places.get(text)! : Number(text) - 1
    if (Number.isInteger(place) && place >= 0 && place < this.count) return place
    throw unexpected(text, `one of the ${this.count} nodes that the header counts`, line)
  }

  link(from: number, to: number, weight: number): void {
    const attributes = new Map([['weight', weight]])
    this.edges.push({ source: String(from + 1), target: String(to + 1), directed: null, attributes })
  }
}

function read(text: string, poll: Poll): NetworkFile {
  const rows = readRows(text, 'spaces', poll)
  const dataAt = rows.findIndex((row) => /(^| )data ?:$/i.test(row.fields.join(' ')))
  if (rows[0]?.fields[0]?.toLowerCase() !== 'dl') throw new FormatError('It does not start with DL.')
  if (dataAt < 0) throw new FormatError('It has no line that ends in DATA:.')

  const { settings, labels } = readHeader(rows.slice(0, dataAt + 1))
  const count = Number(/\bn\s*=?\s*(\d+)/.exec(settings)?.[1] ?? NaN)
  if (!(count <= MOST_NODES)) throw new FormatError('Its header must count the nodes, up to 25,000,000, as in N = 5.')
  const layout = /\bformat\s*=?\s*(\w+)/.exec(settings)?.[1] ?? 'fullmatrix'
  const readData = LAYOUTS.get(layout)
  if (!readData) throw unexpected(layout, 'the format FULLMATRIX, EDGELIST1 or NODELIST1')

  const reading = new Reading(count, labels, /\bembedded\b/.test(settings))
  readData(reading, rows.slice(dataAt + 1))
  const nodes = Array.from({ length: count }, (_, place) => {
    poll(1)
    return { id: String(place + 1), attributes: new Map(place < labels.length ? [['label', labels[place]]] : []) }
  })
  return { nodes, edges: reading.edges }
}

/** The labels run from `LABELS:` to `DATA:`, or to a last `LABELS EMBEDDED`. */
function readHeader(rows: Row[]): { settings: string; labels: string[] } {
  const words = rows.flatMap(tokensOf).map((token) => token.text)
  const settings = words.slice(0, words.at(-1) === ':' ? -2 : -1)
  const labelsAt = settings.findIndex((word) => word.toLowerCase() === 'labels:')
  const end = /^labels embedded:?$/i.test(settings.slice(-2).join(' ')) ? settings.length - 2 : settings.length
  const labels = labelsAt < 0 ? [] : settings.splice(labelsAt + 1, end - labelsAt - 1)
  return { settings: settings.join(' ').toLowerCase(), labels }
}

function tokensOf({ fields, line }: Row): Token[] {
  return fields.map((field) => ({ text: field ?? '', line }))
}

function readWeight({ text, line }: Token): number {
  return requireNumber(text, 'A weight', line)
}

function readMatrix(reading: Reading, rows: Row[]): void {
  const { count, hasEmbeddedLabels } = reading
  const tokens = rows.flatMap(tokensOf)
  const expected = count * (hasEmbeddedLabels ? count + 2 : count)
  if (tokens.length !== expected) {
    throw new FormatError(`A matrix of ${count} nodes needs ${expected} entries, but this has ${tokens.length}.`)
  }
  let next = 0
  const placeAt = (index: number): number => (hasEmbeddedLabels ? reading.placeOf(tokens[next++]) : index)
  const columns = Array.from({ length: count }, (_, index) => placeAt(index))
  for (let index = 0; index < count; index++) {
    const from = placeAt(index)
    for (const to of columns) {
      const weight = readWeight(tokens[next++])
      if (weight !== 0) reading.link(from, to, weight)
    }
  }
}

function readEdgeList(reading: Reading, rows: Row[]): void {
  for (const row of rows) {
    requireField(row, 1, "one of the edge's ends")
    const [from, to, weight] = tokensOf(row)
    reading.link(reading.placeOf(from), reading.placeOf(to), weight ? readWeight(weight) : 1)
  }
}

function readNodeList(reading: Reading, rows: Row[]): void {
  for (const row of rows) {
    const [from, ...targets] = tokensOf(row).map((token) => reading.placeOf(token))
    for (const to of targets) reading.link(from, to, 1)
  }
}

function write({ nodes, edges }: NetworkFile, poll: Poll): string {
  const numbers = new Map(nodes.map((node, place) => [node.id, place + 1]))
  const labels = nodes.map((node) => attributeText(node.attributes.get('label') ?? ''))
  const lines = asArcs(edges).map((edge) => {
    poll(1)
    return `${numbers.get(edge.source)} ${numbers.get(edge.target)} ${attributeText(weightOf(edge) ?? 1)}`
  })
  const labelLines = labels.some((label) => label !== '') ? ['labels:', labels.map(quoted).join(',')] : []
  return [`DL n=${nodes.length}`, 'format = edgelist1', ...labelLines, 'data:', ...lines, ''].join('\n')
}
