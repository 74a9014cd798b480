import { toRgba, wrapColor } from '@bale/paint'
import { packColor, packLength } from '@bale/protocol'
import type {
  OverridableVariable,
  OverrideChange,
  OverrideValue,
  Table,
  ViewAgentKind,
  ViewState,
} from '@bale/protocol'

/** The part of a table that painting reads. */
export type Columns<T extends Table> = Pick<T, 'count' | 'numbers' | 'texts'>

/** The agents as one viewer sees them. */
export interface Agents {
  patches: Columns<ViewState['patches']>
  turtles: Columns<ViewState['turtles']>
  links: Columns<ViewState['links']>
}

const COLUMN_NAMES: Record<OverridableVariable, string> = {
  color: 'color',
  pcolor: 'color',
  label: 'label',
  plabel: 'label',
  'label-color': 'labelColor',
  'plabel-color': 'labelColor',
  'hidden?': 'hidden',
  heading: 'heading',
  shape: 'shape',
  size: 'size',
  'line-thickness': 'lineThickness',
}

type ByColumn = Map<string, Map<number, OverrideValue>>

/** How one student's agents differ from everyone's. */
export class Overrides {
  /** Goes up with each change. */
  version = 0
  private readonly byKind: Record<ViewAgentKind, ByColumn> = { turtle: new Map(), patch: new Map(), link: new Map() }

  apply({ kind, variable, ids, values }: OverrideChange): void {
    const name = kind === 'link' && variable === 'line-thickness' ? 'thickness' : COLUMN_NAMES[variable]
    const cells = this.byKind[kind].get(name) ?? new Map<number, OverrideValue>()
    ids.forEach((id, index) => {
      const value = values[index]
      if (value === null) cells.delete(id)
      else cells.set(id, value)
    })
    if (cells.size > 0) this.byKind[kind].set(name, cells)
    else this.byKind[kind].delete(name)
    this.version++
  }

  /** Overridden columns are copies, since the next frame builds on the originals. */
  agentsOf(state: ViewState): Agents {
    return {
      patches: this.overridden(state, 'patch', state.patches),
      turtles: this.overridden(state, 'turtle', state.turtles),
      links: this.overridden(state, 'link', state.links),
    }
  }

  private overridden<T extends Table>(state: ViewState, kind: ViewAgentKind, table: T): Columns<T> {
    const numbers = { ...table.numbers }
    const texts = { ...table.texts }
    for (const [name, cells] of this.byKind[kind]) {
      if (name in numbers) numbers[name] = numbers[name].slice()
      if (name in texts) texts[name] = texts[name].slice()
      for (const [id, value] of cells) {
        const row = state.rowOf({ kind, id })
        if (row < 0) continue
        if (name in numbers) numbers[name][row] = packCell(name, value) ?? numbers[name][row]
        if (name in texts) texts[name][row] = String(value)
      }
    }
    return { count: table.count, numbers, texts }
  }
}

/** Models' overrides are unchecked, so a value of the wrong type gives undefined. */
function packCell(name: string, value: OverrideValue): number | undefined {
  if (name === 'hidden') return typeof value === 'boolean' ? Number(value) : undefined
  if (name === 'color' || name === 'labelColor') {
    if (typeof value === 'number') return packColor(wrapColor(value))
    return typeof value === 'object' ? packColor(toRgba(value)) : undefined
  }
  if (typeof value !== 'number') return undefined
  return name === 'heading' ? value : packLength(value)
}
