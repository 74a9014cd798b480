import type { Point } from '@bale/paint'
import type { Rig } from './rig.ts'

export type Tool = 'orbit' | 'zoom' | 'move' | 'interact'

/** What a drag across the picture's shorter side does. */
const DEGREES_PER_SIDE = 200
const ZOOM_PER_SIDE = 8
/** A key does as much as a drag of this share of that side. */
const KEY_STEP = 0.05
const WHEEL_PIXELS_PER_SIDE = 1500
const WHEEL_LINE_PIXELS = 30

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: 1, y: 0 },
  ArrowRight: { x: -1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
}
const ZOOM_KEYS: Record<string, number | undefined> = { '+': -1, '=': -1, '-': 1 }

export interface SteeringHost {
  rig(): Rig | undefined
  tool(): Tool
  moved(): void
}

/** Moves the camera by mouse, touch and keys. A drag does what the tool says; two fingers zoom and move. */
export class Steering implements EventListenerObject {
  private readonly pointers = new Map<number, Point>()

  constructor(private readonly host: SteeringHost) {}

  handleEvent(event: Event): void {
    if (event instanceof PointerEvent) this.takePointer(event)
    if (event instanceof WheelEvent) this.takeWheel(event)
    if (event instanceof KeyboardEvent) this.takeKey(event)
  }

  private takePointer(event: PointerEvent): void {
    const { pointers } = this
    const element = event.currentTarget as HTMLElement
    const side = Math.min(element.clientWidth, element.clientHeight)
    const now = { x: event.clientX / side, y: event.clientY / side }
    if (event.type === 'pointerdown' && event.button === 0) {
      element.setPointerCapture(event.pointerId)
      return void pointers.set(event.pointerId, now)
    }
    const before = pointers.get(event.pointerId)
    if (!before) return
    if (event.type !== 'pointermove') return void pointers.delete(event.pointerId)
    pointers.set(event.pointerId, now)
    const step = { x: now.x - before.x, y: now.y - before.y }
    const other = [...pointers.values()].find((point) => point !== now)
    if (!other) return this.drag(event.shiftKey ? 'move' : this.host.tool(), step)
    const gapFrom = ({ x, y }: Point): number => Math.max(KEY_STEP, Math.hypot(x - other.x, y - other.y))
    this.host.rig()?.zoom(gapFrom(now) / gapFrom(before))
    this.drag('move', { x: step.x / 2, y: step.y / 2 })
  }

  /** The wheel scrolls the page until the view has been clicked. A pinch on a touchpad comes with Ctrl. */
  private takeWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !(event.currentTarget as HTMLElement).matches(':focus')) return
    event.preventDefault()
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PIXELS)
    this.drag('zoom', { x: 0, y: pixels / WHEEL_PIXELS_PER_SIDE })
  }

  private takeKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const [arrow, zoom] = [ARROWS[event.key], ZOOM_KEYS[event.key]]
    if (arrow) {
      const tool = this.host.tool() === 'interact' ? 'orbit' : this.host.tool()
      const up = tool === 'zoom' && !event.shiftKey ? -arrow.y : arrow.y
      this.drag(event.shiftKey ? 'move' : tool, { x: arrow.x * KEY_STEP, y: up * KEY_STEP })
    } else if (zoom) {
      this.drag('zoom', { x: 0, y: zoom * KEY_STEP * 2 })
    } else if (event.key === 'Home') {
      this.host.rig()?.reset()
      this.host.moved()
    } else {
      return
    }
    event.preventDefault()
  }

  /** The world goes with the hand. */
  private drag(tool: Tool, { x, y }: Point): void {
    const rig = this.host.rig()
    if (tool === 'orbit') rig?.orbit(-x * DEGREES_PER_SIDE, y * DEGREES_PER_SIDE)
    if (tool === 'zoom') rig?.zoom(ZOOM_PER_SIDE ** -y)
    if (tool === 'move') rig?.move(-x, y)
    this.host.moved()
  }
}
