import { STUDENT_NAMESPACE } from '@bale/protocol'
import type { EventsFromStudent, EventsToStudent, StudentAuth, StudentSnapshot, StudentUpdate } from '@bale/protocol'
import { applyOrStartOver, applyTextChange, connect, Scene } from '@bale/widgets'
import type { Ending, InterfaceState, Socket, WidgetAction } from '@bale/widgets'
import { Outbox } from './outbox.ts'

export interface SeatListener {
  onChange(): void
  onEnd(ending: Ending): void
}

/** A student's connection to a room, and what their screen shows. */
export class Seat {
  title = ''
  /** Absent until the first snapshot. */
  screen?: InterfaceState
  messages = ''
  /** Dialogs still to be shown, the first now. */
  alerts: string[] = []
  alertsDismissed = 0
  /** Why the last action was refused, if it was. */
  refusal = ''
  connectionLost = false

  private readonly socket: Socket<EventsToStudent, EventsFromStudent>
  private readonly outbox = new Outbox((action, onAnswer) => {
    this.socket.emit('action', action, (receipt) => {
      onAnswer()
      const refusal = receipt.ok ? '' : receipt.message
      if (refusal !== this.refusal) this.change({ refusal })
    })
  })

  constructor(
    readonly auth: StudentAuth,
    private readonly listener: SeatListener,
  ) {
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

  act(action: WidgetAction): void {
    const { widget } = action
    if (action.type === 'press') this.outbox.add({ type: 'press', widget })
    if (action.type === 'set' && action.final) {
      this.takeUpdate({ values: { [widget]: action.value } })
      this.outbox.add({ type: 'set', widget, value: action.value })
    }
    if (action.type === 'pointer' && action.inside) {
      this.outbox.add({ type: 'click', widget, x: action.x, y: action.y, down: action.down })
    }
  }

  dismissAlert(): void {
    this.change({ alerts: this.alerts.slice(1), alertsDismissed: this.alertsDismissed + 1 })
  }

  leave(): void {
    // The server hangs up once it has freed the seat; hanging up first would pass for a dropped connection.
    if (this.socket.connected) this.socket.emit('leave')
    else this.giveUp()
  }

  private giveUp(): void {
    this.socket.disconnect()
    this.listener.onEnd({ reason: 'left', message: 'You have left the activity.' })
  }

  private takeSnapshot({ title, widgets, shapes, mirrorView, frame, own, sequence }: StudentSnapshot): void {
    const scene = new Scene(shapes, 'name')
    scene.applyFrame(frame)
    const screen: InterfaceState = { audience: 'student', widgets, scene, values: {}, viewOff: !mirrorView }
    this.change({ title, screen, messages: '', connectionLost: false })
    this.takeUpdate(own)
    this.outbox.resume(sequence)
  }

  private takeUpdate(update: StudentUpdate): void {
    if (!this.screen) return
    this.screen.scene.applyOwn(update)
    this.change({
      screen: { ...this.screen, values: { ...this.screen.values, ...update.values } },
      messages: applyTextChange(this.messages, update.messages),
      alerts: [...this.alerts, ...(update.alerts ?? [])],
    })
  }

  private change(fields: Partial<Seat>): void {
    Object.assign(this, fields)
    this.listener.onChange()
  }
}
