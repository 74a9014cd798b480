import { element, type Element, type Markup } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import {
  attributeText,
  parseAttribute,
  typeNamed,
  typeOfAttribute,
  type Attributes,
  type AttributeType,
  type Format,
  type NetworkFile,
} from './network-file.ts'
import { elementsAt, graphIn, readDocument, writeDocument } from './xml.ts'

export const graphml: Format = { directedByDefault: false, read, write }

type Owner = 'node' | 'edge'

interface Key {
  name: string
  type: AttributeType | null
  fallback: string | undefined
}

/** Nodes are sorted by id, as text, since NetLogo numbers the turtles so. */
function read(text: string, poll: Poll): NetworkFile {
  const root = readDocument(text, 'graphml')
  const keys = { node: keysOf(root, 'node'), edge: keysOf(root, 'edge') }
  const network: NetworkFile = { nodes: [], edges: [] }
  const graphs = [graphIn(root)]
  for (const graph of graphs) {
    for (const node of elementsAt(graph, 'node')) {
      network.nodes.push({ id: node.string('id'), attributes: attributesOf(node, keys.node) })
      graphs.push(...elementsAt(node, 'graph'))
      poll(node.children.length)
    }
    for (const edge of elementsAt(graph, 'edge')) {
      const directed = edge.flag('directed', graph.optional('edgedefault') === 'directed')
      const [source, target] = [edge.string('source'), edge.string('target')]
      network.edges.push({ source, target, directed, attributes: attributesOf(edge, keys.edge) })
      poll(edge.children.length)
    }
  }
  network.nodes.sort((a, b) => Number(a.id > b.id) - Number(a.id < b.id))
  return network
}

function keysOf(root: Element, owner: Owner): Map<string, Key> {
  const keys = new Map<string, Key>()
  for (const key of elementsAt(root, 'key')) {
    if (![owner, 'all'].includes(key.optional('for') ?? 'all')) continue
    const typeName = key.optional('attr.type') ?? ''
    const type = typeNamed(typeName)
    keys.set(key.string('id'), {
      name: (key.optional('attr.name') ?? key.string('id')).toLowerCase(),
      type: type === 'string' && typeName !== 'string' ? null : type,
      fallback: elementsAt(key, 'default').at(0)?.text,
    })
  }
  return keys
}

function attributesOf(owner: Element, keys: Map<string, Key>): Attributes {
  const attributes: Attributes = new Map()
  for (const { name, type, fallback } of keys.values()) {
    if (fallback !== undefined) attributes.set(name, parseAttribute(fallback, type))
  }
  for (const data of elementsAt(owner, 'data')) {
    const id = data.string('key')
    const { name, type } = keys.get(id) ?? { name: id.toLowerCase(), type: null }
    attributes.set(name, parseAttribute(data.text, type))
  }
  return attributes
}

function write({ nodes, edges }: NetworkFile, poll: Poll): string {
  const isDirected = edges.length > 0 && edges.every((edge) => edge.directed)
  const data = (owner: Owner, attributes: Attributes): Markup[] => {
    poll(attributes.size)
    return [...attributes].map(([name, value]) => element('data', { key: keyId(owner, name) }, attributeText(value)))
  }
  const graph = element('graph', { edgedefault: isDirected ? 'directed' : 'undirected' }, [
    ...nodes.map(({ id, attributes }) => element('node', { id }, data('node', attributes))),
    ...edges.map(({ source, target, directed, attributes }) =>
      element(
        'edge',
        { source, target, directed: directed === isDirected ? null : directed },
        data('edge', attributes),
      ),
    ),
  ])
  const keys = [...writeKeys('node', nodes), ...writeKeys('edge', edges)]
  return writeDocument(element('graphml', { xmlns: 'http://graphml.graphdrawing.org/xmlns' }, [...keys, graph]))
}

/** A key takes its type from the first agent that has it. */
function writeKeys(owner: Owner, items: readonly { attributes: Attributes }[]): Markup[] {
  const types = new Map<string, AttributeType>()
  for (const { attributes } of items) {
    for (const [name, value] of attributes) if (!types.has(name)) types.set(name, typeOfAttribute(value))
  }
  return [...types].map(([name, type]) =>
    element('key', { id: keyId(owner, name), for: owner, 'attr.name': name.toUpperCase(), 'attr.type': type }),
  )
}

/** Ids must differ, and turtles and links share names such as COLOR. */
function keyId(owner: Owner, name: string): string {
  return owner === 'node' ? name.toUpperCase() : `link.${name.toUpperCase()}`
}
