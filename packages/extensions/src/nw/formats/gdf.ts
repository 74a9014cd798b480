// GUESS's format: a table of nodes and a table of edges, each under a header of typed columns.
import { FormatError } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import {
  attributeText,
  columnsOf,
  parseAttribute,
  parseRgb,
  typeNamed,
  unexpected,
  type Attribute,
  type Attributes,
  type AttributeType,
  type Format,
  type NetworkFile,
} from './network-file.ts'
import { asField, cellsOf, quoted, readRows, requireField, type Row } from './rows.ts'

export const gdf: Format = { directedByDefault: false, read, write }

interface Column {
  name: string
  type: AttributeType
}

const HEADER = /^(node|edge)def\s*>\s*/i
const TYPE_NAMES: Record<AttributeType, string> = { double: 'DOUBLE', boolean: 'BOOLEAN', string: 'VARCHAR' }

/** The types of the format's own columns, for headers that give none. */
const USUAL_TYPES = new Map<string, AttributeType>([
  ['directed', 'boolean'],
  ['weight', 'double'],
  ['x', 'double'],
  ['y', 'double'],
])

function read(text: string, poll: Poll): NetworkFile {
  const network: NetworkFile = { nodes: [], edges: [] }
  let table: string | null = null
  let columns: Column[] = []
  for (const row of readRows(text, 'commas', poll)) {
    const first = row.fields[0] ?? ''
    const header = HEADER.exec(first)
    if (header) {
      table = header[1].toLowerCase()
      columns = row.fields.map((field) => readColumn((field ?? '').replace(HEADER, '')))
    } else if (table === 'node') {
      network.nodes.push({ id: requireField(row, 0, "the node's name"), attributes: readAttributes(row, columns, 1) })
    } else if (table === 'edge') {
      const attributes = readAttributes(row, columns, 2)
      const directed = attributes.get('directed')
      attributes.delete('directed')
      const [source, target] = [0, 1].map((index) => requireField(row, index, "one of the edge's ends"))
      network.edges.push({ source, target, directed: typeof directed === 'boolean' ? directed : null, attributes })
    } else if (!first.startsWith('#')) {
      throw unexpected(first, 'a header that starts with nodedef>', row.line)
    }
  }
  if (table === null) throw new FormatError('It has no header that starts with nodedef>.')
  return network
}

function readColumn(definition: string): Column {
  const [name, type] = definition.toLowerCase().split(/\s+/)
  return { name, type: type ? typeNamed(type) : (USUAL_TYPES.get(name) ?? 'string') }
}

function readAttributes(row: Row, columns: Column[], idCount: number): Attributes {
  const attributes: Attributes = new Map()
  for (const [column, text] of cellsOf(row, columns)) {
    if (columns.indexOf(column) < idCount) continue
    attributes.set(column.name, (column.name === 'color' && parseRgb(text)) || parseAttribute(text, column.type))
  }
  return attributes
}

function write({ nodes, edges }: NetworkFile, poll: Poll): string {
  const nodeColumns = [...columnsOf(nodes, [])]
  const edgeColumns = [...columnsOf(edges, ['directed'])]
  const header = (start: string, columns: typeof nodeColumns): string =>
    [start, ...columns.map(([name, type]) => `${name} ${TYPE_NAMES[type]}`)].join(',')
  const row = (start: string[], attributes: Attributes, columns: typeof nodeColumns): string => {
    poll(columns.length)
    return [...start.map(asField), ...columns.map(([name, type]) => cell(attributes.get(name), type))].join(',')
  }
  return [
    header('nodedef> name VARCHAR', nodeColumns),
    ...nodes.map((node) => row([node.id], node.attributes, nodeColumns)),
    header('edgedef> node1 VARCHAR,node2 VARCHAR,directed BOOLEAN', edgeColumns),
    ...edges.map((edge) => row([edge.source, edge.target, String(edge.directed)], edge.attributes, edgeColumns)),
    '',
  ].join('\n')
}

function cell(value: Attribute | undefined, type: AttributeType): string {
  if (value === undefined) return ''
  if (typeof value === 'object') return `'${value.join(',')}'`
  return type === 'string' ? quoted(attributeText(value)) : attributeText(value)
}
