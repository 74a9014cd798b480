// The Graph Modelling Language: nested lists of keys and values.
import { FormatError, parseNumber } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import {
  attributeText,
  columnsOf,
  packRgb,
  parseRgb,
  rgbOf,
  unexpected,
  type Attributes,
  type AttributeType,
  type FileEdge,
  type FileNode,
  type Format,
  type NetworkFile,
} from './network-file.ts'

export const gml: Format = { directedByDefault: false, read, write }

type GmlValue = string | number | GmlList

interface GmlList {
  entries: [key: string, value: GmlValue][]
  line: number
}

const TOKEN = /\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g
const NAMED_ENTITIES = new Map(Object.entries({ quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" }))

function read(text: string, poll: Poll): NetworkFile {
  const [graph] = listsAt(parse(text, poll), 'graph')
  if (!graph) throw new FormatError('It has no graph [ … ].')
  const directed = directednessOf(graph)
  const nodes = listsAt(graph, 'node').map((node): FileNode => ({
    id: requireId(node, 'id'),
    attributes: attributesOf(node, []),
  }))
  const edges = listsAt(graph, 'edge').map((edge): FileEdge => {
    const attributes = attributesOf(edge, ['source', 'target', 'directed'])
    const value = attributes.get('value')
    if (value !== undefined && !attributes.has('weight')) attributes.set('weight', value)
    const [source, target] = [requireId(edge, 'source'), requireId(edge, 'target')]
    return { source, target, directed: directednessOf(edge) ?? directed, attributes }
  })
  return { nodes, edges }
}

function parse(text: string, poll: Poll): GmlList {
  const open: GmlList[] = [{ entries: [], line: 1 }]
  let key: string | null = null
  let line = 1
  for (const [token] of text.matchAll(TOKEN)) {
    const list = open[open.length - 1]
    if (token === '\n' || token.startsWith('#')) {
      poll(1)
    } else if (key === null) {
      if (token === ']' && open.length > 1) open.pop()
      else if (/^[[\]"]/.test(token)) throw unexpected(token, 'a key', line)
      else key = token.toLowerCase()
    } else {
      const value = token === '[' ? { entries: [], line } : scalarOf(token, line)
      list.entries.push([key, value])
      key = null
      if (typeof value === 'object') open.push(value)
    }
    if (token.includes('\n')) line += token.split('\n').length - 1
  }
  if (open.length > 1) throw new FormatError('This [ is never closed.', open[open.length - 1].line)
  return open[0]
}

function scalarOf(token: string, line: number): string | number {
  if (token === ']') throw unexpected(token, 'a value', line)
  if (!token.startsWith('"')) return parseNumber(token) ?? token
  if (token.length === 1 || !token.endsWith('"')) throw new FormatError('A quotation mark is never closed.', line)
  return token.slice(1, -1).replace(/&(#x[\da-f]+|#\d+|\w+);/gi, (entity, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Infinity
    return code <= 0x10ffff ? String.fromCodePoint(code) : (NAMED_ENTITIES.get(name) ?? entity)
  })
}

function valueAt(list: GmlList, key: string): GmlValue | undefined {
  return list.entries.find(([name]) => name === key)?.[1]
}

function listsAt(list: GmlList, key: string): GmlList[] {
  return list.entries.flatMap(([name, value]) => (name === key && typeof value === 'object' ? [value] : []))
}

function requireId(list: GmlList, key: string): string {
  const id = valueAt(list, key)
  if (id === undefined || typeof id === 'object') throw new FormatError(`This list lacks its ${key}.`, list.line)
  return String(id)
}

function directednessOf(list: GmlList): boolean | null {
  const directed = valueAt(list, 'directed')
  return directed === undefined ? null : directed === 1 || directed === '1' || directed === 'true'
}

function attributesOf(list: GmlList, omitted: string[]): Attributes {
  const attributes: Attributes = new Map()
  for (const [key, value] of listsAt(list, 'graphics').flatMap((graphics) => graphics.entries)) {
    const color = key === 'fill' && typeof value === 'string' && parseRgb(value)
    if (color) attributes.set('color', color)
    if ((key === 'x' || key === 'y') && typeof value === 'number') attributes.set(key, value)
  }
  for (const [key, value] of list.entries) {
    if (typeof value !== 'object' && key !== 'id' && !omitted.includes(key)) attributes.set(key, value)
  }
  return attributes
}

function write({ nodes, edges }: NetworkFile, poll: Poll): string {
  const nodeColumns = columnsOf(nodes, ['id', 'color'])
  const edgeColumns = columnsOf(edges, ['source', 'target', 'directed', 'color'])
  const block = (name: string, start: string[], attributes: Attributes, columns: typeof nodeColumns): string => {
    poll(columns.size)
    const lines = [...start, ...attributeLines(attributes, columns)]
    return `  ${name} [\n${lines.map((line) => `    ${line}\n`).join('')}  ]\n`
  }
  const nodeBlocks = nodes.map((node) => block('node', [`id ${node.id}`], node.attributes, nodeColumns))
  const edgeBlocks = edges.map(({ source, target, directed, attributes }) =>
    block('edge', [`source ${source}`, `target ${target}`, `directed ${Number(directed)}`], attributes, edgeColumns),
  )
  const isDirected = edges.length > 0 && edges.every((edge) => edge.directed)
  return `graph [\n  directed ${Number(isDirected)}\n${nodeBlocks.join('')}${edgeBlocks.join('')}]\n`
}

function attributeLines(attributes: Attributes, columns: Map<string, AttributeType>): string[] {
  const lines = [...attributes].flatMap(([name, value]) => {
    if (!columns.has(name)) return []
    return `${name} ${columns.get(name) === 'double' ? attributeText(value) : asString(attributeText(value))}`
  })
  const color = rgbOf(attributes)
  return color ? [...lines, `graphics [ fill "#${packRgb(color).toString(16).padStart(6, '0')}" ]`] : lines
}

/** The format allows only printable ASCII. */
function asString(text: string): string {
  return `"${text.replace(/[^ -~]|["&]/gu, (character) => `&#${character.codePointAt(0)};`)}"`
}
