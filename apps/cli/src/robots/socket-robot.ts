import { randomBytes } from 'node:crypto'
import { nextRobotMove, type Widget } from '@bale/model'
import { STUDENT_NAMESPACE, ViewMirror } from '@bale/protocol'
import type { EventsFromStudent, EventsToStudent, Frame, Refusal, StudentSnapshot } from '@bale/protocol'
import { io, type Socket } from 'socket.io-client'

const RETRY_MS = 2000
const GOODBYE_MS = 2000

export interface RobotOptions {
  origin: string
  code: string
  /** Gives a name that this run has not used. */
  nextName(): string
  onEnd(): void
}

/** A student played by the shared robot behaviour, over a real socket. It comes back after a dropped connection. */
export class SocketRobot {
  hasJoined = false
  taken = 0
  /** The reason for each refused action, and how often it was given. */
  readonly refusals = new Map<string, number>()
  /** Why the robot is not in the room, if it is not. */
  problem = 'The server did not answer in time.'
  isOver = false

  private readonly socket: Socket<EventsToStudent, EventsFromStudent>
  private readonly view = new ViewMirror()
  private widgets: Widget[] = []
  private seesView = false
  private sequence = 0
  private timer?: NodeJS.Timeout

  constructor(private readonly options: RobotOptions) {
    const auth = { code: options.code, name: options.nextName(), token: randomBytes(16).toString('hex') }
    this.socket = io(options.origin + STUDENT_NAMESPACE, { auth, forceNew: true, transports: ['websocket'] })
    this.socket.on('snapshot', (snapshot) => this.takeSnapshot(snapshot))
    this.socket.on('frame', (frame) => this.takeFrame(frame))
    this.socket.on('farewell', ({ message }) => this.end(message))
    this.socket.on('disconnect', () => this.retry('The connection was lost.'))
    this.socket.on('connect_error', ({ data, message }: Error & { data?: Refusal }) => {
      const unreachable = `${options.origin} cannot be reached.`
      if (data?.reason === 'name-taken') {
        auth.name = options.nextName()
        this.socket.connect()
      } else if (data?.reason === 'too-many-requests' || data?.reason === 'unavailable') this.retry(message)
      else if (!data && this.hasJoined) this.retry(unreachable)
      else this.end(data ? message : unreachable)
    })
  }

  /** Frees the seat, so that the model hears an exit at once. */
  async leave(): Promise<void> {
    const { socket, problem } = this
    clearTimeout(this.timer)
    if (socket.connected) {
      await new Promise<void>((resolve) => {
        setTimeout(resolve, GOODBYE_MS).unref()
        socket.once('disconnect', () => resolve()).emit('leave')
      })
    }
    this.end(problem)
  }

  private takeSnapshot({ widgets, mirrorView, frame, sequence }: StudentSnapshot): void {
    this.hasJoined = true
    this.problem = ''
    this.widgets = widgets
    this.seesView = mirrorView
    this.sequence = Math.max(this.sequence, sequence)
    this.takeFrame(frame)
    this.move()
  }

  private takeFrame({ view }: Frame): void {
    if (view) this.view.apply(new Uint8Array(view))
  }

  private move(): void {
    const { actions, restMs } = nextRobotMove(this.widgets, this.seesView ? this.view.geometry : undefined)
    for (const action of actions) {
      this.socket.emit('action', { ...action, sequence: ++this.sequence }, (receipt) => {
        if (receipt.ok) this.taken++
        else this.refusals.set(receipt.message, (this.refusals.get(receipt.message) ?? 0) + 1)
      })
    }
    this.after(restMs, () => this.move())
  }

  private retry(problem: string): void {
    if (this.isOver) return
    this.problem = problem
    // Socket.IO retries by itself unless the server turned it away.
    this.after(RETRY_MS, () => this.socket.active || this.socket.connect())
  }

  private after(milliseconds: number, act: () => unknown): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(act, milliseconds)
  }

  private end(problem: string): void {
    this.problem = problem
    this.isOver = true
    clearTimeout(this.timer)
    this.socket.disconnect()
    this.options.onEnd()
  }
}
