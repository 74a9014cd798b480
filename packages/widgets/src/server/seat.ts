import { STUDENT_NAMESPACE } from '@bale/protocol'
import type {
  EventsFromStudent,
  EventsToStudent,
  Receipt,
  RoomNotices,
  StudentAuth,
  StudentSnapshot,
  StudentUpdate,
  WatchAuth,
  WidgetValues,
} from '@bale/protocol'
import type { Socket } from 'socket.io-client'
import type { WidgetAction } from '../actions.ts'
import type { InterfaceState } from '../layout/render-widget.ts'
import { Scene } from '../scene.ts'
import { applyTextChange } from '../text.ts'
import { applyOrStartOver, connect, type Ending } from './connection.ts'
import { Outbox, type Unnumbered } from './outbox.ts'

const MOST_WAITING_ALERTS = 20
const NOT_SENT = 'That was not sent. Wait until the connection is back.'

export interface SeatListener {
  onChange(): void
  onEnd(ending: Ending): void
}

/** A student's connection to a room, and what their screen shows. With `WatchAuth` it is a teacher's look at one. */
export class Seat {
  title = ''
  /** As the room has it. The teacher can change it. */
  name: string
  /** True from a rename until the student has seen the news. */
  renamed = false
  /** Absent until the first snapshot. */
  screen?: InterfaceState
  notices: RoomNotices = { inputPaused: false, logged: false, recorded: false }
  messages = ''
  /** Dialogs still to be shown, the first now. */
  alerts: string[] = []
  alertsDismissed = 0
  /** Why the last action was refused, if it was. */
  refusal = ''
  connectionLost = false

  /** What the room holds, to which a widget goes back when its change is refused. */
  private agreedValues: WidgetValues = {}
  private readonly socket: Socket<EventsToStudent, EventsFromStudent>
  private readonly outbox = new Outbox((action, onAnswer) => {
    this.socket.emit('action', action, (receipt) => {
      onAnswer(receipt.ok)
      this.takeReceipt(action, receipt)
    })
  })

  constructor(
    private readonly auth: StudentAuth | WatchAuth,
    private readonly listener: SeatListener,
  ) {
    this.name = 'watch' in auth ? auth.watch : auth.name
    const socket = (this.socket = connect({
      namespace: STUDENT_NAMESPACE,
      auth,
      onLost: () => {
        this.outbox.pause()
        this.change({ connectionLost: true })
      },
      onEnd: (ending) => listener.onEnd(ending),
    }))
    this.socket.on('snapshot', (snapshot) => this.takeSnapshot(snapshot))
    this.socket.on('frame', (frame) => applyOrStartOver(socket, () => this.screen?.scene.applyFrame(frame)))
    this.socket.on('update', (update) => this.takeUpdate(update))
  }

  get isReadOnly(): boolean {
    return this.notices.inputPaused || 'watch' in this.auth
  }

  act(action: WidgetAction): void {
    if (this.isReadOnly) return
    const { widget } = action
    if (action.type === 'press') this.send({ type: 'press', widget })
    if (action.type === 'set' && action.final) {
      this.show({ [widget]: action.value })
      this.send({ type: 'set', widget, value: action.value })
    }
    if (action.type === 'pointer' && action.inside) {
      this.send({ type: 'click', widget, x: action.x, y: action.y, down: action.down })
    }
  }

  dismissAlert(): void {
    this.change({ alerts: this.alerts.slice(1), alertsDismissed: this.alertsDismissed + 1 })
  }

  dismissRename(): void {
    this.change({ renamed: false })
  }

  leave(): void {
    // The server hangs up once it has freed the seat; hanging up first would pass for a dropped connection.
    if (this.socket.connected && !('watch' in this.auth)) return void this.socket.emit('leave')
    this.socket.disconnect()
    this.listener.onEnd({ reason: 'left', message: 'You have left the activity.' })
  }

  private send(action: Unnumbered): void {
    if (!this.outbox.add(action)) this.takeReceipt(action, { ok: false, message: NOT_SENT })
  }

  private takeReceipt(action: Unnumbered, receipt: Receipt): void {
    if (action.type === 'set' && receipt.ok) this.agreedValues[action.widget] = action.value
    else if (action.type === 'set') this.showAgreedAndWaiting()
    const refusal = receipt.ok ? '' : receipt.message
    if (refusal !== this.refusal) this.change({ refusal })
  }

  private takeSnapshot(snapshot: StudentSnapshot): void {
    const { title, name, widgets, shapes, mirrorView, frame, own, notices } = snapshot
    const scene = new Scene(shapes, 'name')
    scene.applyFrame(frame)
    const screen: InterfaceState = { audience: 'student', widgets, scene, values: {}, viewOff: !mirrorView }
    const renamed = this.renamed || name !== this.name
    this.agreedValues = {}
    this.change({ title, name, renamed, screen, notices, messages: '', refusal: '', connectionLost: false })
    this.takeUpdate(own)
    this.outbox.resume(snapshot.sequence, snapshot.epoch)
    this.showAgreedAndWaiting()
  }

  private takeUpdate(update: StudentUpdate): void {
    if (!this.screen) return
    this.screen.scene.applyOwn(update)
    Object.assign(this.agreedValues, update.values)
    this.show(update.values ?? {})
    this.change({
      messages: applyTextChange(this.messages, update.messages),
      alerts: [...this.alerts, ...(update.alerts ?? [])].slice(0, MOST_WAITING_ALERTS),
      ...(update.notices && { notices: update.notices, refusal: '' }),
    })
  }

  private show(values: WidgetValues): void {
    if (this.screen) this.change({ screen: { ...this.screen, values: { ...this.screen.values, ...values } } })
  }

  private showAgreedAndWaiting(): void {
    const values = { ...this.agreedValues }
    for (const action of this.outbox.waiting) if (action.type === 'set') values[action.widget] = action.value
    if (this.screen) this.change({ screen: { ...this.screen, values } })
  }

  private change(fields: Partial<Seat>): void {
    Object.assign(this, fields)
    this.listener.onChange()
  }
}
