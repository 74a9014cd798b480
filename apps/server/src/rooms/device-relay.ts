import { type DeviceBatch, deviceReportSchema, MOST_DEVICES } from '@bale/protocol'
import type { Sandbox } from '@bale/sandbox'
import type { TeacherSocket } from './sockets.ts'

/** Actions that run the model's code. Whoever sends one expects to hear its sounds and see its prompts. */
const RUNS_CODE = new Set<unknown>(['press', 'command'])

/**
 * Joins the model's extensions to one console: the first to open, and then the last to run code, unless the one
 * before holds a camera or a board.
 */
export class DeviceRelay {
  private readonly sockets = new Set<TeacherSocket>()
  private readonly hardwareHeld = new Set<string>()
  private chosen: TeacherSocket | undefined
  private page = 0

  constructor(private readonly sandbox: Sandbox) {}

  /** Call it before listening for the socket's actions, so that the console is chosen before its code runs. */
  add(socket: TeacherSocket): void {
    this.sockets.add(socket)
    if (!this.chosen) this.choose(socket)
    socket.on('device', (page, report) => socket === this.chosen && page === this.page && this.pass(report))
    socket.on('action', (action?: { type?: unknown }) => {
      if (socket !== this.chosen && RUNS_CODE.has(action?.type) && this.hardwareHeld.size === 0) this.choose(socket)
    })
    socket.on('disconnect', () => {
      this.sockets.delete(socket)
      if (socket === this.chosen) this.choose([...this.sockets].at(-1))
    })
  }

  deliver(batch: DeviceBatch): void {
    if (batch.page === this.page) this.chosen?.emit('devices', batch)
  }

  /** A new process knows nothing of what the page holds, so both begin again. */
  restart(): void {
    this.choose(this.chosen)
  }

  private choose(socket: TeacherSocket | undefined): void {
    this.chosen?.emit('devices', null)
    this.chosen = socket
    this.hardwareHeld.clear()
    this.page++
    this.sandbox.send({ type: 'browser', page: socket ? this.page : 0 })
  }

  private pass(unchecked: unknown): void {
    const { data: report } = deviceReportSchema.safeParse(unchecked)
    if (!report || !this.sandbox.send({ type: 'browser', page: this.page, report })) return
    if (report.type !== 'status') return
    if (!report.holdsHardware) this.hardwareHeld.delete(report.device)
    else if (this.hardwareHeld.size < MOST_DEVICES) this.hardwareHeld.add(report.device)
  }
}
