import type { ViewSubject } from '@bale/protocol'
import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit'
import { customElement, property } from 'lit/decorators.js'
import { Repainter } from '../repainter.ts'
import type { Scene } from '../scene.ts'
import { CanvasBrush } from './canvas-brush.ts'
import { ViewPainter } from './view-painter.ts'

/** Labels grow with the zoom, so they start smaller than in the view. */
const FONT_SIZE = 5

/** A small view that keeps one agent in its middle. */
@customElement('bale-close-up')
export class CloseUpElement extends LitElement {
  static override styles = css`
    :host {
      position: relative;
      display: block;
      overflow: hidden;
      background: #b4b4b4;
    }
    canvas {
      position: absolute;
      width: 100%;
      height: 100%;
    }
  `

  @property({ attribute: false }) scene?: Scene
  @property({ attribute: false }) subject?: ViewSubject
  /** How many patches show on each side of the agent. */
  @property({ attribute: false }) radius = 0

  private painter?: ViewPainter
  private unsubscribe?: () => void
  private readonly brush = new CanvasBrush()
  private readonly repainter = new Repainter(() => this.paint())
  private readonly resizeObserver = new ResizeObserver(() => this.repainter.request())

  override connectedCallback(): void {
    super.connectedCallback()
    this.resizeObserver.observe(this)
    this.watchScene()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.resizeObserver.disconnect()
    this.unsubscribe?.()
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('scene')) this.watchScene()
    this.repainter.request()
  }

  protected override render(): TemplateResult {
    return html`${this.brush.canvas}`
  }

  private watchScene(): void {
    this.unsubscribe?.()
    this.painter = this.scene && new ViewPainter(this.scene)
    this.unsubscribe = this.scene?.subscribe((change) => change === 'view' && this.repainter.request())
  }

  private paint(): void {
    const { painter, subject, radius, clientWidth: width, clientHeight: height } = this
    // A newborn agent is not in the scene until the view is next updated.
    if (!painter || !subject || painter.scene.mirror.rowOf(subject) < 0 || width === 0 || height === 0) return
    const { fontFamily } = getComputedStyle(this)
    const look = { width, height, resolution: devicePixelRatio, fontSize: FONT_SIZE, fontFamily }
    painter.paint(this.brush, look, { ...subject, mode: 'follow', radius, fillsRoom: true })
  }
}
