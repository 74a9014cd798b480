import type { Point } from '@bale/paint'
import type { ViewPointer } from '../actions.ts'
import type { Camera } from './camera.ts'

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
}

export interface ViewInputHost {
  camera(): Camera | undefined
  /** False if only presses and releases count. */
  tracksMoves(): boolean
  send(pointer: ViewPointer): void
  showCursor(point: Point): void
}

/** Turns the mouse, touch and keys over the view into pointer actions. The arrows move a cursor, and Enter presses. */
export class ViewInput implements EventListenerObject {
  private down = false
  private cursor?: Point

  constructor(private readonly host: ViewInputHost) {}

  handleEvent(event: Event): void {
    if (event instanceof PointerEvent && event.isPrimary) this.takePointer(event)
    if (event instanceof KeyboardEvent) this.takeKey(event)
  }

  private takePointer(event: PointerEvent): void {
    const element = event.currentTarget as HTMLElement
    const { left, top } = element.getBoundingClientRect()
    const point = { x: event.clientX - left, y: event.clientY - top }
    // A touch may turn out to be a scroll, which must not count as a move in a game.
    const waitsForRelease = event.pointerType === 'touch' && !this.host.tracksMoves()
    if (event.type === 'pointerdown' && event.button === 0) {
      element.setPointerCapture(event.pointerId)
      if (!waitsForRelease) this.send('down', point)
    } else if (event.type === 'pointerup' || event.type === 'pointercancel') {
      if (waitsForRelease && event.type === 'pointerup') this.send('down', point)
      if (this.down) this.send('up', point)
    } else if (this.host.tracksMoves()) {
      this.send('move', point, event.type === 'pointerleave')
    }
  }

  private takeKey(event: KeyboardEvent): void {
    const camera = this.host.camera()
    const arrow = ARROWS[event.key]
    if (!camera || !(arrow || event.key === 'Enter' || event.key === ' ')) return
    event.preventDefault()
    const cursor = (this.cursor ??= middlePatch(camera))
    const pressing = event.type === 'keydown'
    if (!arrow) {
      if (pressing !== this.down) this.send(pressing ? 'down' : 'up', cursor)
    } else if (pressing) {
      const step = camera.patchSize * (event.shiftKey ? 5 : 1)
      const moved = { x: cursor.x + arrow.x * step, y: cursor.y + arrow.y * step }
      if (camera.toWorld(moved).inside) this.cursor = moved
      if (this.host.tracksMoves()) this.send('move', this.cursor)
    }
    this.host.showCursor(this.cursor)
  }

  private send(phase: ViewPointer['phase'], point: Point, leaving = false): void {
    const place = this.host.camera()?.toWorld(point)
    if (phase !== 'move') this.down = phase === 'down'
    if (place) this.host.send({ ...place, phase, down: this.down, inside: place.inside && !leaving })
  }
}

function middlePatch({ width, height, patchSize }: Camera): Point {
  const middleOf = (length: number): number => (Math.floor(length / patchSize / 2) + 0.5) * patchSize
  return { x: middleOf(width), y: middleOf(height) }
}
