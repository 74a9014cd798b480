import type { Nodes, Parent, RootContent } from 'mdast'

const OPENING = /^<(sub|sup|b|i)>$/i
const LINE_BREAK = /^<br ?\/?>$/i

/** A remark plugin for the few bare tags that Info tabs use. Any other HTML stays text. */
export function remarkInlineTags(): (tree: Nodes) => void {
  return function visit(node: Nodes): void {
    if (!('children' in node)) return
    node.children.forEach(visit)
    const parent: Parent = node
    parent.children = withTagsPaired(parent.children)
  }
}

function withTagsPaired(nodes: RootContent[]): RootContent[] {
  const paired: RootContent[] = []
  for (const node of nodes) {
    const html = node.type === 'html' ? node.value.toLowerCase() : ''
    const start = html.startsWith('</') ? paired.findLastIndex((each) => `</${tagOpenedBy(each)}>` === html) : -1
    if (start < 0) {
      paired.push(LINE_BREAK.test(html) ? { type: 'break' } : node)
    } else {
      const [opening, ...children] = paired.splice(start)
      paired.push({ type: 'emphasis', data: { hName: tagOpenedBy(opening) }, children } as RootContent)
    }
  }
  return paired
}

function tagOpenedBy(node: RootContent): string {
  return (node.type === 'html' && OPENING.exec(node.value)?.[1].toLowerCase()) || ''
}
