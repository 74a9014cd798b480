import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit'
import { customElement, property, query, state } from 'lit/decorators.js'
import type { ViewPointer } from '../actions.ts'
import { Repainter } from '../repainter.ts'
import type { Scene } from '../scene.ts'
import { ViewMenuInput } from '../view/view-menu-input.ts'
import { boundsOf } from './places.ts'
import { Stage } from './stage.ts'
import { Steering, type Tool } from './steering.ts'
import { spaceViewStyles } from './styles.ts'
import { turtlesAt } from './turtles-at.ts'

const MOST_RESOLUTION = 2
const TOOL_NAMES: Record<Tool, string> = { orbit: 'Orbit', zoom: 'Zoom', move: 'Move', interact: 'Interact' }

export interface SpaceViewHost {
  send(pointer: ViewPointer): void
  /** Goes back to the 2D view, perhaps because this one cannot be shown. */
  leave(problem?: string): void
}

/** The 3D view. This module brings three.js with it, so it is imported only when it is to be shown. */
@customElement('bale-space-view')
export class SpaceViewElement extends LitElement {
  static override styles = spaceViewStyles

  @property({ attribute: false }) scene?: Scene
  @property({ attribute: false }) host!: SpaceViewHost
  @property({ attribute: false }) fontSize = 12

  @state() private stage?: Stage
  @state() private tool: Tool = 'orbit'
  @state() private problem = ''
  @query('.picture') private picture?: HTMLElement

  private unsubscribe?: () => void
  private isPressed = false
  private readonly repainter = new Repainter(() => this.paint())
  private readonly resizeObserver = new ResizeObserver(() => this.repainter.request())
  private readonly steering = new Steering({
    rig: () => this.stage?.rig,
    tool: () => this.tool,
    moved: () => this.repainter.request(),
  })
  private readonly menuInput = new ViewMenuInput({
    agentsAt: (point, reach) => {
      const { scene, stage, picture } = this
      if (!scene || !stage || !picture) return []
      return turtlesAt(scene.mirror, stage.camera, picture.getBoundingClientRect(), point, reach)
    },
    keyStep: () => 0,
    cursor: () => undefined,
  })

  override connectedCallback(): void {
    super.connectedCallback()
    this.menuInput.listenTo(this.renderRoot)
    this.resizeObserver.observe(this)
    this.watchScene()
    try {
      this.stage = new Stage()
      this.stage.canvas.addEventListener('webglcontextrestored', () => this.repainter.request())
    } catch {
      queueMicrotask(() => this.host.leave('The 3D view needs WebGL 2, which this browser does not offer.'))
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.resizeObserver.disconnect()
    this.unsubscribe?.()
    this.stage?.destroy()
    this.stage = undefined
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('scene')) this.watchScene()
    this.repainter.request()
  }

  protected override render(): TemplateResult {
    const { stage, steering, takePointer } = this
    // NetLogo 3D gives a model no mouse.
    const tools = (Object.keys(TOOL_NAMES) as Tool[]).filter((tool) => tool !== 'interact' || !this.scene?.mirror.space)
    const toolButton = (tool: Tool): TemplateResult =>
      html`<button aria-pressed=${tool === this.tool} @click=${() => (this.tool = tool)}>${TOOL_NAMES[tool]}</button>`
    return html`<div
        class="picture ${this.tool}"
        role="img"
        aria-label="3D view"
        aria-description="The arrow keys orbit, or move with Shift. Plus and minus zoom, and Home resets."
        tabindex="0"
        @pointerdown=${takePointer}
        @pointermove=${takePointer}
        @pointerup=${takePointer}
        @pointercancel=${takePointer}
        @pointerleave=${takePointer}
        @wheel=${steering}
        @keydown=${steering}
      >
        ${stage?.canvas} ${stage?.overlay.canvas}
      </div>
      ${this.problem ? html`<p class="problem" role="alert">${this.problem}</p>` : nothing}
      <div class="tools" role="group" aria-label="Camera">
        ${tools.map(toolButton)}
        <span class="gap"></span>
        <button aria-label="Reset the camera" @click=${this.reset}>Reset</button>
        ${document.fullscreenEnabled ? html`<button @click=${this.toggleFullScreen}>Full screen</button>` : nothing}
        <button aria-label="Switch to 2D view" @click=${() => this.host.leave()}>2D</button>
      </div>`
  }

  private readonly reset = (): void => {
    this.stage?.rig.reset()
    this.repainter.request()
  }

  private readonly toggleFullScreen = (): void => {
    void (this.matches(':fullscreen') ? document.exitFullscreen() : this.requestFullscreen())
  }

  private readonly takePointer = (event: PointerEvent): void => {
    if (this.tool !== 'interact') return this.steering.handleEvent(event)
    if (!event.isPrimary || !this.scene) return
    const wasPressed = this.isPressed
    if (event.type === 'pointerdown') this.isPressed = event.button === 0
    else if (event.type !== 'pointermove') this.isPressed = false
    const bounds = boundsOf(this.scene.mirror)
    const ground = this.stage?.groundAt({ x: event.offsetX, y: event.offsetY })
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      Math.max(bounds.min[axis], Math.min(bounds.max[axis] - 1e-9, ground?.[axis] ?? 0)),
    )
    const inside = ground?.x === x && ground.y === y && event.type !== 'pointerleave'
    const phase = this.isPressed === wasPressed ? 'move' : wasPressed ? 'up' : 'down'
    this.host.send({ x, y, inside, phase, down: this.isPressed })
  }

  private watchScene(): void {
    this.unsubscribe?.()
    this.unsubscribe = this.scene?.subscribe((change) => change === 'view' && this.repainter.request())
  }

  private paint(): void {
    const { stage, scene, picture, fontSize } = this
    if (!stage || !picture || !scene || scene.mirror.patches.count === 0) return
    const { clientWidth: width, clientHeight: height } = picture
    if (width === 0 || height === 0) return
    const resolution = Math.min(MOST_RESOLUTION, devicePixelRatio)
    stage.paint(scene, { width, height, resolution, fontSize, fontFamily: getComputedStyle(this).fontFamily })
    this.problem = stage.problems.join(' ')
  }
}
