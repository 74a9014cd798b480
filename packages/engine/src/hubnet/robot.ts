import type { Literal, Widget } from '@bale/model'

/** Uses a control at random, without drawing on the model's generator. Null if the interface has none. */
export function randomAction(widgets: readonly Widget[]): { tag: string; value: Literal } | null {
  const actions = widgets.flatMap((widget): { tag: string; value: Literal }[] => {
    if (widget.type === 'button') return [{ tag: widget.label ?? widget.code, value: false }]
    if (widget.type === 'switch') return [{ tag: widget.variable, value: Math.random() < 0.5 }]
    if (widget.type === 'chooser') return [{ tag: widget.variable, value: oneOf(widget.choices) ?? '' }]
    if (widget.type !== 'slider') return []
    const [min, max, step] = [widget.min, widget.max, widget.step].map(Number)
    const steps = step > 0 ? Math.floor(Math.random() * (Math.floor((max - min) / step) + 1)) : 0
    return [{ tag: widget.variable, value: min + steps * step }]
  })
  return oneOf(actions) ?? null
}

function oneOf<Item>(items: readonly Item[]): Item | undefined {
  return items[Math.floor(Math.random() * items.length)]
}
