import { type Command, type Expression, type Procedure, type Variable, walk } from '@bale/lang'
import type { Widget } from '@bale/model'

/** Tags that need no widget of that name. */
const VIEW_TAGS = ['View', 'Mouse Up', 'VIEW']
const ALL_PLOTS = 'ALL PLOTS'

export interface TagUse {
  tag: string
  /** Whether the code sends to it, or only listens for it. */
  isSent: boolean
  procedure: string
}

/** The tags that the code spells out and that no widget of the client has. */
export function missingTags(procedures: readonly Procedure[], clientWidgets: readonly Widget[]): TagUse[] {
  const known = new Set([ALL_PLOTS, ...clientWidgets.flatMap(tagsOf)])
  const missing = tagUses(procedures).filter(({ tag }) => !known.has(tag))
  return missing.filter(({ tag }, index) => missing.findIndex((use) => use.tag === tag) === index)
}

export function tagsOf(widget: Widget): string[] {
  if ('variable' in widget) return [widget.variable]
  if ('code' in widget) return [widget.label ?? widget.code]
  if (widget.type === 'plot') return [widget.name]
  return widget.type === 'view' ? VIEW_TAGS : []
}

function tagUses(procedures: readonly Procedure[]): TagUse[] {
  const nodes = procedures.map((procedure) => ({ procedure: procedure.name, nodes: nodesOf(procedure) }))
  const isTag = tagTest(nodes.flatMap((each) => each.nodes))
  return nodes.flatMap(({ procedure, nodes: own }) =>
    own.flatMap((node): TagUse[] => {
      if (node.type !== 'primitive') return []
      const { name } = node.syntax
      const isSent = name === 'hubnet-send' || name === 'hubnet-broadcast'
      const isHeard = ['=', '!=', 'member?'].includes(name) && node.inputs.some(isTag)
      const inputs = isSent ? node.inputs.slice(-2, -1) : isHeard ? node.inputs : []
      // With `member?`, a string on either side is a part of a tag or holds several, so only a list names tags.
      return inputs.flatMap((input) => stringsIn(input, name === 'member?')).map((tag) => ({ tag, isSent, procedure }))
    }),
  )
}

function nodesOf({ statements }: Procedure): (Expression | Command)[] {
  const nodes: (Expression | Command)[] = []
  for (const { command } of statements) walk(command, (node) => nodes.push(node))
  return nodes
}

/** Activities pass `hubnet-message-tag` on through variables and procedures' inputs before they compare it. */
function tagTest(nodes: readonly (Expression | Command)[]): (node: Expression) => boolean {
  const holders = new Set<Variable>()
  const isTag = (node: Expression): boolean =>
    node.type === 'variable'
      ? holders.has(node.variable)
      : node.type === 'primitive' && node.syntax.name === 'hubnet-message-tag'
  for (let known = -1; known < holders.size;) {
    known = holders.size
    for (const node of nodes) {
      if ((node.type === 'let' || node.type === 'set') && isTag(node.value)) holders.add(node.targets[0].variable)
      if (node.type !== 'call') continue
      node.inputs.forEach((input, index) => isTag(input) && holders.add(node.procedure.parameters[index]))
    }
  }
  return isTag
}

function stringsIn(node: Expression, inList: boolean): string[] {
  if (node.type !== 'literal' || Array.isArray(node.value) !== inList) return []
  return [node.value].flat().filter((value) => typeof value === 'string')
}
