import type { Socket } from 'socket.io'

const MAX_WAITING_PACKETS = 120
/** The first few do not count by size, or one large snapshot would put its own reader behind. */
const FREE_PACKETS = 4
const MAX_WAITING_BYTES = 4 * 2 ** 20

export interface FeedHooks {
  requestSnapshot(): void
  /** The feed has stopped taking changes. */
  paused?(): void
}

/**
 * Decides what one connection is sent. It starts with a snapshot, and then takes changes while it keeps up.
 * One that falls behind gets nothing until its backlog has left, and then a new snapshot.
 */
export class Feed {
  private state: 'awaiting-snapshot' | 'live' | 'behind' = 'awaiting-snapshot'
  private waitingPackets = 0
  private waitingBytes = 0

  constructor(
    connection: Socket['conn'],
    private readonly hooks: FeedHooks,
  ) {
    // The transport takes the next packets only when the system has taken the last, so these count a true backlog.
    const onPacket = (packet: { data?: { length: number } }): void => this.countPacket(packet.data?.length ?? 0)
    const onFlush = (): void => this.flushed()
    connection.on('packetCreate', onPacket).on('flush', onFlush)
    this.detach = () => connection.off('packetCreate', onPacket).off('flush', onFlush)
    hooks.requestSnapshot()
  }

  readonly detach: () => void

  get isLive(): boolean {
    return this.state === 'live'
  }

  /** Reports whether to send the snapshot that has just come. If so, the feed is live from here on. */
  takeSnapshot(): boolean {
    if (this.state !== 'awaiting-snapshot') return false
    this.state = 'live'
    return true
  }

  restart(): void {
    if (this.state !== 'live') return
    this.state = 'awaiting-snapshot'
    this.hooks.paused?.()
    this.hooks.requestSnapshot()
  }

  private countPacket(bytes: number): void {
    this.waitingPackets++
    if (this.waitingPackets > FREE_PACKETS) this.waitingBytes += bytes
    const overflows = this.waitingPackets > MAX_WAITING_PACKETS || this.waitingBytes > MAX_WAITING_BYTES
    if (!overflows || this.state !== 'live') return
    this.state = 'behind'
    this.hooks.paused?.()
  }

  private flushed(): void {
    this.waitingPackets = this.waitingBytes = 0
    if (this.state !== 'behind') return
    this.state = 'awaiting-snapshot'
    this.hooks.requestSnapshot()
  }
}
