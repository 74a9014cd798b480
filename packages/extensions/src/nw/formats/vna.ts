// NetDraw's format: sections of untyped tables. Its ties have no directedness.
import { FormatError, parseNumber } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import {
  asArcs,
  attributeText,
  columnsOf,
  packRgb,
  parseAttribute,
  rgbOf,
  unexpected,
  weightOf,
  type Attributes,
  type FileEdge,
  type FileNode,
  type Format,
  type NetworkFile,
} from './network-file.ts'
import { asField, cellsOf, readRows, requireField, type Row } from './rows.ts'

export const vna: Format = { directedByDefault: true, read, write }

const SECTION = /^\*\s*(node data|node properties|tie data|tie properties)$/

function read(text: string, poll: Poll): NetworkFile {
  const nodes = new Map<string, FileNode>()
  const edges: FileEdge[] = []
  const attributesOfNode = (row: Row): Attributes => {
    const id = requireField(row, 0, "the node's ID")
    if (!nodes.has(id)) nodes.set(id, { id, attributes: new Map() })
    return nodes.get(id)!.attributes
  }

  let section: string | null = null
  let columns: string[] | null = null
  for (const row of readRows(text, 'spaces', poll)) {
    const heading = row.fields[0]?.startsWith('*') ? SECTION.exec(row.fields.join(' ').toLowerCase()) : null
    if (heading) [section, columns] = [heading[1], null]
    else if (section === null) throw unexpected(row.fields.join(' '), 'a heading such as *Node data', row.line)
    else if (columns === null) columns = row.fields.map((field) => (field ?? '').toLowerCase())
    else if (section === 'node data') readData(row, columns, 1, attributesOfNode(row))
    else if (section === 'node properties') readProperties(row, columns, attributesOfNode(row))
    else if (section === 'tie data') edges.push(readTie(row, columns))
  }
  if (section === null) throw new FormatError('It has no heading such as *Node data.')
  return { nodes: [...nodes.values()], edges }
}

function readData(row: Row, columns: string[], idCount: number, attributes: Attributes): void {
  for (const [name, text] of cellsOf(row, columns)) {
    if (text !== '' && columns.indexOf(name) >= idCount) attributes.set(name, text)
  }
}

function readProperties(row: Row, columns: string[], attributes: Attributes): void {
  for (const [name, text] of cellsOf(row, columns)) {
    const number = parseNumber(text)
    if (name === 'shortlabel') attributes.set('label', text)
    if (number === null) continue
    if (name === 'x' || name === 'y') attributes.set(name, number)
    if (name === 'color') attributes.set(name, [(number >> 16) & 255, (number >> 8) & 255, number & 255])
  }
}

function readTie(row: Row, columns: string[]): FileEdge {
  const [source, target] = [0, 1].map((index) => requireField(row, index, "one of the tie's ends"))
  const attributes: Attributes = new Map()
  readData(row, columns, 2, attributes)
  const strength = attributes.get('strength')
  if (typeof strength === 'string') attributes.set('weight', parseAttribute(strength, 'double'))
  return { source, target, directed: null, attributes }
}

function write({ nodes, edges }: NetworkFile, poll: Poll): string {
  const nodeColumns = [...columnsOf(nodes, ['id', 'color', 'label']).keys()]
  const edgeColumns = [...columnsOf(edges, ['from', 'to', 'strength', 'weight', 'color']).keys()]
  const row = (start: string[], columns: string[], attributes: Attributes): string => {
    poll(columns.length)
    return [...start, ...columns.map((name) => attributeText(attributes.get(name) ?? ''))].map(asField).join(' ')
  }
  const packedColor = (node: FileNode): string => String(packRgb(rgbOf(node.attributes) ?? [0, 0, 0]))
  const strength = (edge: FileEdge): string => attributeText(weightOf(edge) ?? 1)
  return [
    '*Node data',
    ['ID', ...nodeColumns].map(asField).join(' '),
    ...nodes.map((node) => row([node.id], nodeColumns, node.attributes)),
    '*Node properties',
    'ID color shortlabel',
    ...nodes.map((node) => row([node.id, packedColor(node)], ['label'], node.attributes)),
    '*Tie data',
    ['from', 'to', 'strength', ...edgeColumns].map(asField).join(' '),
    ...asArcs(edges).map((edge) => row([edge.source, edge.target, strength(edge)], edgeColumns, edge.attributes)),
    '',
  ].join('\n')
}
