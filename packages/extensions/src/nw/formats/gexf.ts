// Gephi's format. Of a value that changes over time, the last is read.
import { element, type Element, type Markup } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import {
  attributeText,
  columnsOf,
  parseAttribute,
  parseRgb,
  rgbOf,
  typeNamed,
  weightOf,
  type Attributes,
  type AttributeType,
  type FileEdge,
  type Format,
  type NetworkFile,
} from './network-file.ts'
import { elementsAt, graphIn, readDocument, writeDocument } from './xml.ts'

export const gexf: Format = { directedByDefault: false, read, write }

type Owner = 'node' | 'edge'

interface Column {
  name: string
  type: AttributeType
  fallback: string | undefined
}

const NAMESPACE = 'http://www.gexf.net/1.2draft'
const DIRECTEDNESS = new Map([
  ['directed', true],
  ['undirected', false],
  ['mutual', false],
])

function read(text: string, poll: Poll): NetworkFile {
  const graph = graphIn(readDocument(text, 'gexf'))
  const columns = { node: readColumns(graph, 'node'), edge: readColumns(graph, 'edge') }
  const network: NetworkFile = { nodes: [], edges: [] }
  const parents = [graph]
  for (const parent of parents) {
    for (const node of elementsAt(parent, 'nodes', 'node')) {
      network.nodes.push({ id: node.string('id'), attributes: attributesOf(node, columns.node) })
      parents.push(node)
    }
    for (const edge of elementsAt(parent, 'edges', 'edge')) {
      const directed = DIRECTEDNESS.get(edge.optional('type') ?? graph.optional('defaultedgetype') ?? '') ?? null
      const [source, target] = [edge.string('source'), edge.string('target')]
      network.edges.push({ source, target, directed, attributes: attributesOf(edge, columns.edge) })
      poll(1)
    }
    poll(1)
  }
  return network
}

function readColumns(graph: Element, owner: Owner): Map<string, Column> {
  const groups = elementsAt(graph, 'attributes').filter((group) => group.optional('class') === owner)
  const columns = new Map<string, Column>()
  for (const column of groups.flatMap((group) => elementsAt(group, 'attribute'))) {
    columns.set(column.string('id'), {
      name: (column.optional('title') ?? column.string('id')).toLowerCase(),
      type: typeNamed(column.optional('type') ?? ''),
      fallback: elementsAt(column, 'default').at(0)?.text,
    })
  }
  return columns
}

function attributesOf(owner: Element, columns: Map<string, Column>): Attributes {
  const attributes = appearanceOf(owner)
  for (const { name, type, fallback } of columns.values()) {
    if (fallback !== undefined) attributes.set(name, parseAttribute(fallback, type))
  }
  for (const entry of elementsAt(owner, 'attvalues', 'attvalue')) {
    const id = entry.optional('for') ?? entry.string('id')
    const { name, type } = columns.get(id) ?? { name: id.toLowerCase(), type: null }
    attributes.set(name, parseAttribute(entry.string('value'), type))
  }
  return attributes
}

function appearanceOf(owner: Element): Attributes {
  const attributes: Attributes = new Map()
  const label = owner.optional('label')
  if (label !== null) attributes.set('label', label)
  if (owner.optional('weight') !== null) attributes.set('weight', owner.number('weight'))
  for (const color of elementsAt(owner, 'color')) {
    attributes.set('color', parseRgb(color.optional('hex') ?? '') ?? ['r', 'g', 'b'].map((name) => color.number(name)))
  }
  for (const position of elementsAt(owner, 'position')) {
    attributes.set('x', position.number('x')).set('y', position.number('y'))
  }
  return attributes
}

function write({ nodes, edges }: NetworkFile, poll: Poll): string {
  const nodeColumns = columnsOf(nodes, ['label', 'color'])
  const edgeColumns = columnsOf(edges, ['label', 'color'])
  if (edgeColumns.get('weight') === 'double') edgeColumns.delete('weight')
  const labelOf = (attributes: Attributes): string => attributeText(attributes.get('label') ?? '')
  const nodeElements = nodes.map(({ id, attributes }) => {
    poll(attributes.size)
    return element('node', { id, label: labelOf(attributes) }, contentOf(attributes, nodeColumns, 'node'))
  })
  const edgeElements = edges.map((edge: FileEdge, id) => {
    const { source, target, attributes } = edge
    const type = edge.directed ? 'directed' : 'undirected'
    const fields = { id, source, target, type, label: labelOf(attributes), weight: weightOf(edge) }
    poll(attributes.size)
    return element('edge', fields, contentOf(attributes, edgeColumns, 'edge'))
  })
  const defaultedgetype = edges.some((edge) => edge.directed) ? 'directed' : 'undirected'
  const graph = element('graph', { defaultedgetype, mode: 'static' }, [
    writeColumns('node', nodeColumns),
    writeColumns('edge', edgeColumns),
    element('nodes', {}, nodeElements),
    element('edges', {}, edgeElements),
  ])
  return writeDocument(element('gexf', { xmlns: NAMESPACE, 'xmlns:viz': `${NAMESPACE}/viz`, version: '1.2' }, [graph]))
}

function writeColumns(owner: Owner, columns: Map<string, AttributeType>): Markup {
  const definitions = [...columns].map(([name, type]) => element('attribute', { id: name, title: name, type }))
  return element('attributes', { class: owner }, definitions)
}

function contentOf(attributes: Attributes, columns: Map<string, AttributeType>, owner: Owner): Markup[] {
  const values = [...attributes]
    .filter(([name]) => columns.has(name))
    .map(([name, value]) => element('attvalue', { for: name, value: attributeText(value) }))
  const content = [element('attvalues', {}, values)]
  const color = rgbOf(attributes)
  if (color) content.push(element('viz:color', { r: color[0], g: color[1], b: color[2] }))
  const [x, y] = ['x', 'y'].map((axis) => attributes.get(axis) ?? attributes.get(`${axis}cor`))
  if (owner === 'node' && typeof x === 'number' && typeof y === 'number') {
    content.push(element('viz:position', { x, y, z: 0 }))
  }
  return content
}
