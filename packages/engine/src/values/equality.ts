import type { AgentSet } from '../world/agentset.ts'
import { ExtensionObject } from './extension-object.ts'
import { isAgent, isAgentSet, isList, isNobody, type List, type Value } from './value.ts'

/** NetLogo's `=`. It never fails and never converts. */
export function equals(a: Value, b: Value): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object' && objectsAreEqual(a, b))
}

function objectsAreEqual(a: Value, b: Value): boolean {
  if (isList(a)) return isList(b) && listsAreEqual(a, b)
  if (isAgentSet(a)) return isAgentSet(b) && setsAreEqual(a, b)
  if (a instanceof ExtensionObject) return b instanceof ExtensionObject && a.equals(b)
  return isNobody(a) && isNobody(b)
}

function listsAreEqual(a: List, b: List): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) {
    if (!equals(a[index], b[index])) return false
  }
  return true
}

function setsAreEqual(a: AgentSet, b: AgentSet): boolean {
  return a.kind === b.kind && a.count() === b.count() && a.members().every((agent) => b.has(agent))
}

/** Whether it may equal a value that is not the very same. */
function isCompound(value: Value): boolean {
  return isList(value) || isAgentSet(value) || value instanceof ExtensionObject
}

export function indexOfValue(list: List, value: Value): number {
  if (!isCompound(value) && !isNobody(value)) return list.indexOf(value)
  return list.findIndex((item) => equals(value, item))
}

/** Numbers the distinct values that it is shown, by NetLogo's equality, in order of first appearance. */
export class DistinctValues {
  readonly values: Value[] = []
  private readonly simple = new Map<Value, number>()
  /** Lists and agentsets, filed under a summary that equal ones share. */
  private readonly compound = new Map<string, number[]>()

  indexOf(value: Value): number {
    if (isCompound(value)) return this.indexOfCompound(value)
    const key = isNobody(value) ? null : value
    let index = this.simple.get(key)
    if (index === undefined) this.simple.set(key, (index = this.values.push(value) - 1))
    return index
  }

  private indexOfCompound(value: Value): number {
    const key = summary(value)
    const candidates = this.compound.get(key) ?? []
    const known = candidates.find((index) => equals(this.values[index], value))
    if (known !== undefined) return known
    this.compound.set(key, [...candidates, this.values.length])
    return this.values.push(value) - 1
  }
}

function summary(value: Value): string {
  if (typeof value !== 'object') return String(value)
  if (isList(value)) return `[${value.map(summary).join()}]`
  if (isAgentSet(value)) return `{${value.members().map(summary).sort().join()}}`
  return isAgent(value) && !value.dead ? value.name : ''
}
