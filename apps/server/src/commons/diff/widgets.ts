import type { Widget } from '@bale/model'
import type { WidgetChange } from '@bale/protocol/api'

/** Widgets have no ids. One that keeps its name is the same widget, and failing that one that keeps its place. */
const IDENTITIES: ((widget: Widget) => string)[] = [
  (widget) => JSON.stringify(widget),
  (widget) => `${widget.type} ${nameOf(widget)}`,
  (widget) => `${widget.type} ${widget.x} ${widget.y}`,
]

export function diffWidgets(place: WidgetChange['place'], before: Widget[], after: Widget[]): WidgetChange[] {
  const earlier = pairUp(before, after)
  const kept = new Set(earlier.values())
  function describe(change: WidgetChange['change'], widget: Widget, old?: Widget, now?: Widget): WidgetChange {
    return { change, place, type: widget.type, name: nameOf(widget), properties: diffProperties(old, now) }
  }
  return [
    ...before.filter((widget) => !kept.has(widget)).map((widget) => describe('removed', widget, widget)),
    ...after.map((widget) => describe(earlier.has(widget) ? 'changed' : 'added', widget, earlier.get(widget), widget)),
  ].filter(({ properties }) => properties.length > 0)
}

/** For each widget of `after`, what it was before. */
function pairUp(before: Widget[], after: Widget[]): Map<Widget, Widget> {
  const earlier = new Map<Widget, Widget>()
  const unpaired = new Set(before)
  for (const identityOf of IDENTITIES) {
    const candidates = new Map<string, Widget[]>()
    for (const widget of unpaired) {
      const identity = identityOf(widget)
      if (!candidates.get(identity)?.push(widget)) candidates.set(identity, [widget])
    }
    for (const widget of after) {
      const match = earlier.has(widget) ? undefined : candidates.get(identityOf(widget))?.shift()
      if (!match) continue
      earlier.set(widget, match)
      unpaired.delete(match)
    }
  }
  return earlier
}

function nameOf(widget: Widget): string {
  if ('variable' in widget) return widget.variable
  if ('code' in widget) return widget.label ?? firstLine(widget.code)
  if ('text' in widget) return firstLine(widget.text)
  return 'name' in widget ? widget.name : ''
}

function firstLine(text: string): string {
  return text.trim().split('\n')[0].slice(0, 80)
}

function diffProperties(before: Widget | undefined, after: Widget | undefined): WidgetChange['properties'] {
  const [old, now] = [before, after].map((widget) => new Map(propertiesOf({ ...widget, type: null })))
  return [...new Set([...old.keys(), ...now.keys()])]
    .map((name) => ({ name, before: old.get(name) ?? null, after: now.get(name) ?? null }))
    .filter((property) => property.before !== property.after)
}

/** Flat, with names such as `pen 2 updateCode`. */
function propertiesOf(owner: object, prefix = ''): [name: string, value: string][] {
  return Object.entries(owner).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    if (value === null || value === undefined) return []
    if (key === 'pens') return (value as object[]).flatMap((pen, index) => propertiesOf(pen, `pen ${index + 1} `))
    if (typeof value === 'object' && !Array.isArray(value)) return propertiesOf(value)
    return [[prefix + key, typeof value === 'string' ? value : JSON.stringify(value)]]
  })
}
