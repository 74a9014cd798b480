// A square table of numbers, in which any but 0 links the row's node to the column's.
import { FormatError, requireNumber } from '@bale/engine/extension'
import type { Poll } from '../../common/poll.ts'
import { asArcs, type FileEdge, type Format, type NetworkFile } from './network-file.ts'

export const matrix: Format = { directedByDefault: false, read, write }

function read(text: string, poll: Poll): NetworkFile {
  const rows = text
    .split('\n')
    .map((content, index) => ({ content, line: index + 1 }))
    .filter(({ content }) => /[^\s,;]/.test(content))
  const edges: FileEdge[] = []
  rows.forEach(({ content, line }, from) => {
    const entries = content.match(/[^\s,;]+/g)!.map((entry) => requireNumber(entry, 'Each entry', line))
    if (entries.length !== rows.length) {
      throw new FormatError(`The matrix has ${rows.length} rows, but this one has ${entries.length} entries.`, line)
    }
    entries.forEach((entry, to) => {
      if (entry !== 0) edges.push({ source: String(from), target: String(to), directed: null, attributes: new Map() })
    })
    poll(entries.length)
  })
  return { nodes: rows.map((_, place) => ({ id: String(place), attributes: new Map() })), edges }
}

function write({ nodes, edges }: NetworkFile, poll: Poll): string {
  const targets = new Map(nodes.map((node) => [node.id, new Set<string>()]))
  for (const { source, target } of asArcs(edges)) targets.get(source)!.add(target)
  const lines = [...targets.values()].map((linked) => {
    poll(nodes.length)
    return `${nodes.map((node) => (linked.has(node.id) ? '1.00' : '0.00')).join(' ')}\n`
  })
  return lines.join('')
}
