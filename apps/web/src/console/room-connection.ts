import type { Literal } from '@bale/model'
import { TEACHER_NAMESPACE } from '@bale/protocol'
import type {
  DeviceReport,
  EventsFromTeacher,
  EventsToTeacher,
  ModelError,
  TeacherAction,
  TeacherAuth,
  TeacherSnapshot,
  TeacherUpdate,
  WidgetValues,
} from '@bale/protocol'
import { applyOrStartOver, applyTextChange, connect, type Ending, Scene, type Socket } from '@bale/widgets'
import { DeviceInbox } from '../devices/device-inbox.ts'
import { beep } from './beep.ts'
import { type ChildModel, withChildUpdates } from './child-models.ts'

const MOST_ERRORS_KEPT = 5

export interface Room extends Omit<TeacherSnapshot, 'frame' | 'shapes' | 'children'> {
  scene: Scene
  childModels: ChildModel[]
}

export interface RoomStatus {
  /** Absent until the first snapshot. */
  room?: Room
  connectionLost: boolean
  ending?: Ending
  /** Why the last action was not carried out, if it was not. */
  refusal: string
  /** What the teacher has set and the server has yet to confirm; it shows in place of the room's values. */
  unconfirmed: WidgetValues
  /** True while an edit is on its way into the room, so that the widgets on show may be the old model's. */
  awaitsEdit?: boolean
}

export interface RoomProps {
  room: Room
  connection: RoomConnection
}

/** The console's connection to its room, as a store that React subscribes to. */
export class RoomConnection {
  readonly devices = new DeviceInbox()
  private status: RoomStatus = { connectionLost: false, refusal: '', unconfirmed: {} }
  private socket?: Socket<EventsToTeacher, EventsFromTeacher>
  private readonly listeners = new Set<() => void>()
  private readonly watchers = new Set<() => void>()

  constructor(readonly auth: TeacherAuth) {}

  readonly getStatus = (): RoomStatus => this.status

  /** The socket is open while anything listens. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    this.socket ??= this.open()
    return () => {
      this.listeners.delete(listener)
      if (this.listeners.size > 0) return
      this.socket?.disconnect()
      this.socket = undefined
    }
  }

  /** Tells `watcher` of every change from now on, without keeping the socket open. */
  watch(watcher: () => void): void {
    this.watchers.add(watcher)
  }

  /** Reports false if there is no connection. Nothing is kept for later, when it could surprise a class. */
  send(action: TeacherAction, onAnswer?: (taken: boolean) => void): boolean {
    if (!this.socket?.connected) {
      if (action.type !== 'mouse')
        this.refuse('There is no connection to the room just now. Try again when it is back.')
      return false
    }
    this.socket.emit('action', action, (receipt) => {
      if (!receipt.ok) this.refuse(receipt.message)
      onAnswer?.(receipt.ok)
    })
    return true
  }

  setValue(widget: number, value: Literal): void {
    const sent = this.send({ type: 'set', widget, value }, (taken) => {
      if (taken) this.takeUpdate({ values: { [widget]: value } })
      const { [widget]: latest, ...others } = this.status.unconfirmed
      if (latest === value) this.change({ unconfirmed: others })
    })
    if (sent) this.change({ unconfirmed: { ...this.status.unconfirmed, [widget]: value } })
  }

  reportDevice(page: number, report: DeviceReport): void {
    if (this.socket?.connected) this.socket.emit('device', page, report)
  }

  refuse(refusal: string): void {
    this.change({ refusal })
  }

  awaitEdit(awaitsEdit: boolean): void {
    if (awaitsEdit !== (this.status.awaitsEdit ?? false)) this.change({ awaitsEdit })
  }

  dismiss(error: ModelError): void {
    const { room } = this.status
    if (room) this.change({ room: { ...room, errors: room.errors.filter((other) => other !== error) } })
  }

  private open(): Socket {
    const socket: Socket<EventsToTeacher, EventsFromTeacher> = connect({
      namespace: TEACHER_NAMESPACE,
      auth: this.auth,
      onLost: () => this.change({ connectionLost: true }),
      onEnd: (ending) => this.change({ ending, connectionLost: false }),
    })
    socket.on('snapshot', (snapshot) => this.takeSnapshot(snapshot))
    socket.on('update', (update) => applyOrStartOver(socket, () => this.takeUpdate(update)))
    socket.on('devices', (batch) => this.devices.add(batch))
    socket.on('disconnect', () => this.devices.add(null))
    return socket
  }

  private takeSnapshot({ frame, shapes, children, errors, ...rest }: TeacherSnapshot): void {
    const scene = new Scene(shapes, 'widget')
    scene.applyFrame(frame)
    const room = {
      ...rest,
      scene,
      childModels: withChildUpdates([], children),
      errors: withErrors(this.status.room?.errors ?? [], errors),
    }
    this.change({ room, connectionLost: false, refusal: '', unconfirmed: {} })
  }

  private takeUpdate({ frame, children, beep: beeps, ...update }: TeacherUpdate): void {
    const { room } = this.status
    if (!room) return
    if (frame) room.scene.applyFrame(frame)
    if (beeps) beep()
    const childModels = withChildUpdates(room.childModels, children)
    if (Object.keys(update).length === 0 && childModels === room.childModels) return
    this.change({
      room: {
        ...room,
        ...update,
        childModels,
        values: { ...room.values, ...update.values },
        sliderBounds: { ...room.sliderBounds, ...update.sliderBounds },
        output: applyTextChange(room.output, update.output),
        commandCenter: applyTextChange(room.commandCenter, update.commandCenter),
        errors: withErrors(room.errors, update.errors ?? []),
      },
    })
  }

  private change(fields: Partial<RoomStatus>): void {
    this.status = { ...this.status, ...fields }
    for (const listener of [...this.listeners, ...this.watchers]) listener()
  }
}

/** An error that comes again is shown once. */
function withErrors(shown: ModelError[], added: ModelError[]): ModelError[] {
  if (added.length === 0) return shown
  const distinct = new Map([...shown, ...added].map((error) => [JSON.stringify(error), error]))
  return [...distinct.values()].slice(-MOST_ERRORS_KEPT)
}
