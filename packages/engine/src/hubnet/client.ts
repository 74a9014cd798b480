import type { Literal } from '@bale/model'
import type { Plot } from '../plots/plot.ts'
import { type OverrideList, Overrides, type SeenKind } from './overrides.ts'
import { type TextChange, TextLog } from './text-log.ts'

const KEPT_MESSAGE_LENGTH = 10_000
const MAX_WAITING_ALERTS = 20

export interface ClientPerspective {
  mode: 'follow' | 'watch'
  kind: SeenKind
  id: number
  radius: number
}

export type Dismissal = 'kicked' | 'reset'

/** A client's screen, or what has changed on it. */
export interface Screen {
  /** By index in the client interface. */
  values?: Record<number, Literal>
  overrides?: OverrideList[]
  perspective?: ClientPerspective | null
  messages?: TextChange
  alerts?: string[]
  clearDrawing?: boolean
}

/** What one client is being shown. Activities resend everything on every pass, so only changes are passed on. */
export class Client {
  readonly overrides = new Overrides()
  readonly messages = new TextLog(KEPT_MESSAGE_LENGTH)
  /** Its own copies of narrowcast plots, by name. */
  readonly plots = new Map<string, Plot>()
  perspective: ClientPerspective | null = null
  /** Set when the model has asked to wipe this client's drawing or mirrored plots, until that is passed on. */
  wipesDrawing = false
  wipesPlots = false
  /** Why the model ended this client's stay, if it did. */
  dismissal: Dismissal | null = null
  /** The weight of its messages in the queue. */
  queued = 0

  private readonly values = new Map<number, Literal>()
  private readonly changedWidgets = new Set<number>()
  private readonly lastSetByModel = new Set<number>()
  private alerts: string[] = []
  private sentPerspective = 'null'

  /** A local client has no screen: tests and robots make them. */
  constructor(
    public name: string,
    readonly isLocal: boolean,
  ) {}

  shownIn(widget: number): Literal | undefined {
    return this.values.get(widget)
  }

  show(widget: number, value: Literal): void {
    this.values.set(widget, value)
    this.changedWidgets.add(widget)
    this.lastSetByModel.add(widget)
  }

  /** For a value that the client set itself. It is sent back only if it may have crossed one of the model's. */
  remember(widget: number, value: Literal): void {
    this.values.set(widget, value)
    if (this.lastSetByModel.delete(widget)) this.changedWidgets.add(widget)
  }

  alert(text: string): void {
    if (this.alerts.length < MAX_WAITING_ALERTS) this.alerts.push(text)
  }

  wholeScreen(): Screen {
    return {
      values: Object.fromEntries(this.values),
      overrides: this.overrides.all(),
      perspective: this.perspective,
      messages: { clear: true, text: this.messages.text },
    }
  }

  takeChanges(): Screen {
    const changes: Screen = {}
    for (const widget of this.changedWidgets) (changes.values ??= {})[widget] = this.values.get(widget) ?? ''
    this.changedWidgets.clear()

    const overrides = this.overrides.takeChanges()
    if (overrides.length > 0) changes.overrides = overrides
    const perspective = JSON.stringify(this.perspective)
    if (perspective !== this.sentPerspective) changes.perspective = this.perspective
    this.sentPerspective = perspective

    const messages = this.messages.takeChange()
    if (messages) changes.messages = messages
    if (this.alerts.length > 0) changes.alerts = this.alerts.splice(0)
    if (this.wipesDrawing) changes.clearDrawing = true
    this.wipesDrawing = false
    return changes
  }
}
