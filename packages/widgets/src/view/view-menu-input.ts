import type { Point } from '@bale/paint'
import type { PickedAgent } from './agents-at.ts'

const LONG_PRESS_MS = 600
/** In pixels: how far a finger may stray, and how far a finger and a mouse may miss. */
const FINGER_REACH = 12
const MOUSE_REACH = 4

export interface ViewMenuRequest {
  /** In the window. */
  at: Point
  agents: PickedAgent[]
  /** Where the focus goes back to. */
  view: HTMLElement
}

/** A page that shows a menu cancels this event, which keeps the browser's own menu away. */
export type ViewMenuEvent = CustomEvent<ViewMenuRequest>

export interface ViewMenuHost {
  /** Those within `reach` of a point of the picture. All are in pixels. */
  agentsAt(point: Point, reach: number): PickedAgent[]
  /** How far one press of an arrow key moves the pointer. */
  keyStep(): number
  /** Where the arrow keys have put the pointer. */
  cursor(): Point | undefined
}

/** Asks for the view's menu on a right click, a long press, the Menu key or Shift+F10. */
export class ViewMenuInput implements EventListenerObject {
  private press?: Point & { timer: number }

  constructor(private readonly host: ViewMenuHost) {}

  listenTo(root: EventTarget): void {
    const types = ['contextmenu', 'keydown', 'pointerdown', 'pointermove', 'pointerup', 'pointercancel']
    for (const type of types) root.addEventListener(type, this)
  }

  handleEvent(event: Event): void {
    const view = event.target instanceof Element ? event.target.closest<HTMLElement>('.picture') : null
    if (!view) return
    if (event instanceof KeyboardEvent) return this.takeKey(event, view)
    if (!(event instanceof MouseEvent)) return
    const at = { x: event.clientX, y: event.clientY }
    const isTouch = event instanceof PointerEvent && event.pointerType === 'touch'
    const { press } = this
    if (event.type === 'pointermove' && press && Math.hypot(at.x - press.x, at.y - press.y) < FINGER_REACH) return
    clearTimeout(press?.timer)
    this.press = undefined
    if (event.type === 'contextmenu' && this.ask(view, at, isTouch ? FINGER_REACH : MOUSE_REACH)) event.preventDefault()
    // Safari on a phone or a tablet sends no `contextmenu`.
    if (event.type === 'pointerdown' && isTouch && event.isPrimary) {
      this.press = { ...at, timer: window.setTimeout(() => this.ask(view, at, FINGER_REACH), LONG_PRESS_MS) }
    }
  }

  private takeKey(event: KeyboardEvent, view: HTMLElement): void {
    if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return
    const { left, top, width, height } = view.getBoundingClientRect()
    const { x, y } = this.host.cursor() ?? { x: width / 2, y: height / 2 }
    // The keys move by whole patches, so they must reach all of one.
    const reach = Math.max(MOUSE_REACH, this.host.keyStep() * Math.SQRT1_2)
    if (this.ask(view, { x: left + x, y: top + y }, reach)) event.preventDefault()
  }

  /** Reports whether the page shows a menu. */
  private ask(view: HTMLElement, at: Point, reach: number): boolean {
    const { left, top } = view.getBoundingClientRect()
    const agents = this.host.agentsAt({ x: at.x - left, y: at.y - top }, reach)
    const detail: ViewMenuRequest = { at, agents, view }
    return !view.dispatchEvent(
      new CustomEvent('view-menu', { detail, bubbles: true, composed: true, cancelable: true }),
    )
  }
}
