/** What each kind of agent lets a model override. */
export const OVERRIDABLE = {
  turtle: ['color', 'label', 'label-color', 'hidden?', 'heading', 'shape', 'size', 'line-thickness'],
  patch: ['pcolor', 'plabel', 'plabel-color'],
  link: ['color', 'label', 'label-color', 'hidden?', 'shape', 'line-thickness'],
} as const

export type SeenKind = keyof typeof OVERRIDABLE
export type OverridableVariable = (typeof OVERRIDABLE)[SeenKind][number]
export type OverrideValue = number | string | boolean | readonly number[]

/** One variable of one kind of agent, by who number, patch index or link serial. Null removes an override. */
export interface OverrideList {
  kind: SeenKind
  variable: OverridableVariable
  ids: number[]
  values: (OverrideValue | null)[]
}

interface Layer {
  kind: SeenKind
  variable: OverridableVariable
  values: Map<number, OverrideValue>
  /** What the client holds, for each agent whose override has been touched since. */
  sent: Map<number, OverrideValue | null>
}

/** How one client's picture differs from the world. Models often clear and resend all, which sends nothing. */
export class Overrides {
  private readonly layers = new Map<string, Layer>()

  set(kind: SeenKind, variable: OverridableVariable, id: number, value: OverrideValue | null): void {
    const key = `${kind} ${variable}`
    let layer = this.layers.get(key)
    if (!layer) this.layers.set(key, (layer = { kind, variable, values: new Map(), sent: new Map() }))
    change(layer, id, value)
  }

  /** Removes all, or those of the agents that `isGone` picks among the kinds that can die. Reports if any went. */
  clear(isGone?: (kind: SeenKind, id: number) => boolean): boolean {
    let changed = false
    for (const layer of this.layers.values()) {
      if (isGone && layer.kind === 'patch') continue
      for (const id of layer.values.keys()) {
        if (isGone && !isGone(layer.kind, id)) continue
        change(layer, id, null)
        changed = true
      }
    }
    return changed
  }

  all(): OverrideList[] {
    return [...this.layers.values()].flatMap((layer) => listOf(layer, [...layer.values.keys()]))
  }

  takeChanges(): OverrideList[] {
    return [...this.layers.values()].flatMap((layer) => {
      const ids: number[] = []
      for (const [id, sent] of layer.sent) if (!same(sent, layer.values.get(id) ?? null)) ids.push(id)
      layer.sent.clear()
      return listOf(layer, ids)
    })
  }
}

function change({ values, sent }: Layer, id: number, value: OverrideValue | null): void {
  if (!sent.has(id)) sent.set(id, values.get(id) ?? null)
  if (value === null) values.delete(id)
  else values.set(id, value)
}

function listOf({ kind, variable, values }: Layer, ids: number[]): OverrideList[] {
  return ids.length === 0 ? [] : [{ kind, variable, ids, values: ids.map((id) => values.get(id) ?? null) }]
}

function same(a: OverrideValue | null, b: OverrideValue | null): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b
  return a.length === b.length && a.every((channel, index) => channel === b[index])
}
