import { Kind, Type, type KindSet, type PrimitiveNode, type TypeSet } from '@bale/lang'

/** Gives a reporter's type from the types of its inputs. A reporter block has the type of its expression. */
type Rule = (inputs: readonly TypeSet[]) => TypeSet

const AGENT_OF_SET = [
  [Type.turtleset, Type.turtle],
  [Type.patchset, Type.patch],
  [Type.linkset, Type.link],
] as const

const membersOf = (sets: TypeSet): TypeSet =>
  AGENT_OF_SET.reduce((all, [set, agent]) => (sets & set ? all | agent : all), 0)
const setLike =
  (index: number): Rule =>
  (inputs) =>
    inputs[index] & Type.agentset
const sequenceLike =
  (index: number): Rule =>
  (inputs) =>
    inputs[index] & (Type.list | Type.string)
const memberOrNobody: Rule = ([set]) => membersOf(set) | Type.nobody
const always =
  (type: TypeSet): Rule =>
  () =>
    type

const RULES: Readonly<Record<string, Rule>> = {
  with: setLike(0),
  'other with': setLike(0),
  'with-max': setLike(0),
  'with-min': setLike(0),
  other: setLike(0),
  'who-are-not': setLike(0),
  'at-points': setLike(0),
  'in-radius': setLike(0),
  'in-cone': setLike(0),
  'max-n-of': setLike(1),
  'min-n-of': setLike(1),
  'n-of': ([, source]) => source & (Type.agentset | Type.list),
  'up-to-n-of': ([, source]) => source & (Type.agentset | Type.list),
  'max-one-of': memberOrNobody,
  'min-one-of': memberOrNobody,
  'one-of with': memberOrNobody,
  'one-of': (inputs) => (inputs[0] & Type.list ? Type.any : memberOrNobody(inputs)),
  of: ([block, agents]) => (agents & Type.agent ? block : 0) | (agents & Type.agentset ? Type.list : 0),
  'ifelse-value': (inputs) =>
    inputs.reduce((all, type, index) => (index % 2 === 1 || index === inputs.length - 1 ? all | type : all), 0),
  'but-first': sequenceLike(0),
  'but-last': sequenceLike(0),
  reverse: sequenceLike(0),
  'patch-here': always(Type.patch),
  'other-end': always(Type.turtle),
  'both-ends': always(Type.turtleset),
  'link-neighbors': always(Type.turtleset),
  'in-link-neighbors': always(Type.turtleset),
  'out-link-neighbors': always(Type.turtleset),
  'in-link-from': always(Type.link | Type.nobody),
  'out-link-to': always(Type.link | Type.nobody),
  myself: always(Type.agent),
  // These are declared more narrowly than what they can report.
  'read-from-string': always(Type.any),
  'file-read': always(Type.any),
  __monitorprecision: always(Type.any),
}

/** Unlike a primitive's declared type, this is a promise: checks are dropped on the strength of it. */
export function resultType({ syntax }: PrimitiveNode, inputs: readonly TypeSet[], selfKinds: KindSet): TypeSet {
  if (syntax.name === 'self') return agentTypes(selfKinds)
  if (Object.hasOwn(RULES, syntax.name)) return RULES[syntax.name](inputs)
  return syntax.returns & Type.agent ? syntax.returns | Type.nobody : syntax.returns
}

function agentTypes(kinds: KindSet): TypeSet {
  return (
    (kinds & Kind.turtle ? Type.turtle : 0) |
    (kinds & Kind.patch ? Type.patch : 0) |
    (kinds & Kind.link ? Type.link : 0)
  )
}
