import { type Connection, gatherWrites, type Packet, sendPackets, webSocketOf } from './packets.ts'

const MAX_WAITING_PACKETS = 120
/** The first few do not count by size, or one large snapshot would put its own reader behind. */
const FREE_PACKETS = 4
const MAX_WAITING_BYTES = 4 * 2 ** 20

const PROBE_INTERVAL_MS = 2000
/** A screen that is this late would be better served by a snapshot. */
const MAX_LAG_MS = 3000
/** A server that was itself held up has sent nothing meanwhile, and must not blame its clients. */
const PACKETS_TO_JUDGE = 20

export interface FeedHooks {
  requestSnapshot(): void
  /** The feed has stopped taking changes. */
  paused?(): void
  /** `isSlow` has changed. */
  paceChanged?(): void
}

/**
 * Decides what one connection is sent. It starts with a snapshot, and then takes changes while it keeps up.
 * One that falls behind gets nothing until its backlog has arrived, and then a new snapshot.
 */
export class Feed {
  /** From falling behind until the connection has shown that it keeps up again. */
  isSlow = false
  private state: 'awaiting-snapshot' | 'live' | 'behind' = 'awaiting-snapshot'
  private waitingPackets = 0
  private waitingBytes = 0
  private probedAt = -Infinity
  /** Null unless a probe is out. */
  private packetsSinceProbe: number | null = null
  private isDetached = false

  constructor(
    private readonly connection: Connection,
    private readonly hooks: FeedHooks,
  ) {
    // The transport takes the next packets only when the system has taken the last, so these count a true backlog.
    connection.on('packetCreate', this.onPacket).on('flush', this.onFlush)
    hooks.requestSnapshot()
  }

  get isLive(): boolean {
    return this.state === 'live'
  }

  detach(): void {
    this.isDetached = true
    this.connection.off('packetCreate', this.onPacket).off('flush', this.onFlush)
  }

  /** Reports whether to send the snapshot that has just come. If so, the feed is live from here on. */
  takeSnapshot(): boolean {
    if (this.state !== 'awaiting-snapshot') return false
    this.state = 'live'
    return true
  }

  /** Does nothing unless the feed is live. */
  send(packets: readonly Packet[]): void {
    if (this.isLive && sendPackets(this.connection, packets)) this.judge()
  }

  restart(): void {
    if (this.state === 'behind') return
    this.state = 'awaiting-snapshot'
    this.hooks.paused?.()
    this.hooks.requestSnapshot()
  }

  private readonly onPacket = (packet: { data?: { length: number } }): void => {
    this.waitingPackets++
    if (this.waitingPackets > FREE_PACKETS) this.waitingBytes += packet.data?.length ?? 0
    this.judge()
  }

  private judge(): void {
    if (!this.isLive) return
    const overflows = this.waitingPackets > MAX_WAITING_PACKETS || this.waitingBytes > MAX_WAITING_BYTES
    if (!overflows && !this.isLagging()) return
    this.state = 'behind'
    this.hooks.paused?.()
    this.setSlow(true)
  }

  private readonly onFlush = (): void => {
    if (this.waitingPackets > 1) gatherWrites(this.connection)
    this.waitingPackets = this.waitingBytes = 0
    this.resumeIfClear()
  }

  /**
   * The system's and the network's buffers can hide minutes of frames. A WebSocket ping queues behind them, and every
   * browser answers it by itself. Long polling hides nothing.
   */
  private isLagging(): boolean {
    const sinceProbe = performance.now() - this.probedAt
    if (this.packetsSinceProbe !== null) return ++this.packetsSinceProbe > PACKETS_TO_JUDGE && sinceProbe > MAX_LAG_MS
    if (sinceProbe < PROBE_INTERVAL_MS) return false
    const webSocket = webSocketOf(this.connection)
    this.probedAt = performance.now()
    if (!webSocket) this.setSlow(false)
    else this.packetsSinceProbe = 0
    webSocket?.once('pong', () => this.probeAnswered()).ping()
    return false
  }

  private probeAnswered(): void {
    if (this.isDetached) return
    this.packetsSinceProbe = null
    if (this.isLive) this.setSlow(false)
    this.resumeIfClear()
  }

  private resumeIfClear(): void {
    if (this.state !== 'behind' || this.packetsSinceProbe !== null || this.waitingPackets > 0) return
    this.state = 'awaiting-snapshot'
    this.probedAt = -Infinity
    this.hooks.requestSnapshot()
  }

  private setSlow(isSlow: boolean): void {
    if (this.isSlow === isSlow) return
    this.isSlow = isSlow
    this.hooks.paceChanged?.()
  }
}
