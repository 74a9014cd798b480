import type { ViewWidget } from '@bale/model'
import type { Point } from '@bale/paint'
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit'
import { customElement, property, query, state } from 'lit/decorators.js'
import { WidgetElement } from '../controls/widget-element.ts'
import { Repainter } from '../repainter.ts'
import type { Scene } from '../scene.ts'
import { agentsAt } from './agents-at.ts'
import type { Brush } from './brush.ts'
import type { Camera } from './camera.ts'
import { CanvasBrush } from './canvas-brush.ts'
import { Dimension, dimensionStyles } from './dimension.ts'
import { loadGpuBrush } from './gpu-brush.ts'
import { ViewInput } from './view-input.ts'
import { ViewMenuInput } from './view-menu-input.ts'
import { ViewPainter } from './view-painter.ts'

const MOST_RESOLUTION = 3

@customElement('bale-view')
export class ViewElement extends WidgetElement<ViewWidget> {
  static override styles = [
    WidgetElement.styles,
    dimensionStyles,
    css`
      :host {
        position: relative;
      }
      .picture {
        position: absolute;
        inset: 0;
        margin-inline: auto;
        overflow: hidden;
        border-radius: 3px;
        /* What shows beyond an edge that does not wrap. */
        background: #b4b4b4;
        box-shadow: 0 0 0 1px var(--line);
        touch-action: manipulation;
        -webkit-tap-highlight-color: transparent;
        -webkit-user-select: none;
        user-select: none;
      }
      .tracking {
        touch-action: pan-y;
      }
      canvas {
        display: block;
        width: 100%;
        height: 100%;
      }
      .cursor {
        position: absolute;
        display: none;
        width: 14px;
        height: 14px;
        margin: -7px;
        border: 2px solid white;
        border-radius: 50%;
        box-shadow: 0 0 0 2px black;
      }
      :focus-visible .cursor {
        display: block;
      }
      .off {
        display: grid;
        padding: 1em;
        border-radius: 0.5em;
        background: var(--sunken);
        color: var(--text-soft);
        place-content: center;
        text-align: center;
      }
    `,
  ]

  @property({ attribute: false }) scene?: Scene
  /** True while the teacher keeps the view from the students. */
  @property({ type: Boolean }) off = false
  /** Whether to report the pointer's moves as well as its presses. */
  @property({ type: Boolean }) tracksMoves = false

  @state() private brush: Brush = new CanvasBrush()
  @state() private cursor?: Point
  @query('.picture') private picture?: HTMLElement

  private painter?: ViewPainter
  private camera?: Camera
  private unsubscribe?: () => void
  private readonly repainter = new Repainter(() => this.paint())
  private readonly input = new ViewInput({
    camera: () => this.camera,
    tracksMoves: () => this.tracksMoves,
    send: (pointer) => this.act({ type: 'pointer', ...pointer }),
    showCursor: (point) => (this.cursor = point),
  })

  private readonly menuInput = new ViewMenuInput({
    agentsAt: (point, reach) => {
      const { scene, camera } = this
      const place = camera?.toWorld(point)
      return scene && camera && place?.inside ? agentsAt(scene.mirror, place, reach / camera.patchSize) : []
    },
    keyStep: () => this.camera?.patchSize ?? 0,
    cursor: () => this.cursor,
  })

  private readonly dimension = new Dimension(this, (pointer) => this.act({ type: 'pointer', ...pointer }))

  override connectedCallback(): void {
    super.connectedCallback()
    this.menuInput.listenTo(this.renderRoot)
    this.watchScene()
    void this.useGpu()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.unsubscribe?.()
    this.setBrush(new CanvasBrush())
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('scene')) this.watchScene()
  }

  protected override render(): TemplateResult {
    if (this.off) return html`<div class="off">The teacher is not sharing the view.</div>`
    const { input, cursor, dimension, scene } = this
    if (dimension.is3d(scene)) return html`${dimension.render3d(scene, this.widget.fontSize)}`
    return html`<div
        class="picture ${this.tracksMoves ? 'tracking' : ''}"
        role="img"
        aria-label="View"
        aria-description="The arrow keys move a pointer, and Enter clicks."
        tabindex="0"
        @pointerdown=${input}
        @pointermove=${input}
        @pointerup=${input}
        @pointercancel=${input}
        @pointerleave=${input}
        @keydown=${input}
        @keyup=${input}
      >
        ${this.brush.canvas}
        ${cursor ? html`<div class="cursor" .style=${`left: ${cursor.x}px; top: ${cursor.y}px`}></div>` : nothing}
      </div>
      ${dimension.renderSwitch(scene, this.tracksMoves)}`
  }

  protected override updated(): void {
    // At once, so that a change of brush never shows an empty canvas.
    this.paint()
  }

  protected override resized(): void {
    this.repainter.request()
  }

  private watchScene(): void {
    this.unsubscribe?.()
    this.painter = this.scene && new ViewPainter(this.scene)
    this.unsubscribe = this.scene?.subscribe((change) => {
      if (change === 'view') this.repainter.request()
      if (change === 'geometry') this.requestUpdate()
    })
  }

  private async useGpu(): Promise<void> {
    const brush = await loadGpuBrush()
    if (!brush) return
    if (!this.isConnected) return brush.destroy()
    // Phones take the GPU away from a page in the background.
    brush.canvas.addEventListener('webglcontextlost', () => {
      if (this.brush === brush) this.setBrush(new CanvasBrush())
    })
    this.setBrush(brush)
  }

  private setBrush(brush: Brush): void {
    const old = this.brush
    this.brush = brush
    old.destroy()
  }

  private paint(): void {
    const { painter, picture, clientWidth: width, clientHeight: height } = this
    if (!painter || !picture || painter.scene.mirror.patches.count === 0 || width === 0 || height === 0) return
    this.camera = painter.paint(this.brush, {
      width,
      height,
      resolution: Math.min(MOST_RESOLUTION, devicePixelRatio),
      fontSize: this.widget.fontSize,
      fontFamily: getComputedStyle(this).fontFamily,
    })
    picture.style.width = `${this.camera.width}px`
    picture.style.height = `${this.camera.height}px`
  }
}
