import type { Box, PlotWidget } from '@bale/model'
import type { Point } from '@bale/paint'
import { css, html, nothing, type TemplateResult } from 'lit'
import { customElement, property, query, state } from 'lit/decorators.js'
import { cssColorOfArgb } from '../color.ts'
import { WidgetElement } from '../controls/widget-element.ts'
import { Repainter } from '../repainter.ts'
import { tickText } from './axis.ts'
import { coordinatesText } from './coordinates.ts'
import { paintPlot } from './paint-plot.ts'
import { emptyPlot, type Pen, type PlotData } from './plot-data.ts'

const AXIS_FONT_SCALE = 0.85
const MOST_PENS_DESCRIBED = 12

@customElement('bale-plot')
export class PlotElement extends WidgetElement<PlotWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      .frame {
        position: relative;
        margin: 0;
        padding: 0.35em 0.5em 0.3em 0.4em;
        background: var(--paper);
        color: var(--on-paper);
      }
      .label {
        font-weight: 620;
        text-align: center;
      }
      canvas {
        flex: 1 1 0;
        width: 100%;
        min-height: 0;
      }
      .coordinates {
        position: absolute;
        top: 0.3em;
        right: 0.3em;
        padding: 0.1em 0.4em;
        border-radius: 0.35em;
        background: var(--on-paper);
        color: var(--paper);
        font-size: 0.9em;
        font-variant-numeric: tabular-nums;
        pointer-events: none;
      }
      .legend {
        display: flex;
        flex: none;
        flex-wrap: wrap;
        justify-content: center;
        gap: 0 0.8em;
        max-height: 30%;
        font-size: calc(var(--fit, 1) * 0.85em);
        white-space: nowrap;
      }
      i {
        display: inline-block;
        width: 0.7em;
        height: 0.7em;
        margin-right: 0.3em;
        border-radius: 0.2em;
      }
    `,
  ]

  @property({ attribute: false }) data?: PlotData

  @query('canvas') private canvas!: HTMLCanvasElement
  @state() private pointer?: Point
  private area?: Box
  private readonly repainter = new Repainter(() => this.paint())

  private get plot(): PlotData {
    return this.data ?? emptyPlot(this.widget)
  }

  protected override render(): TemplateResult {
    const { name, showLegend } = this.widget
    const { pens } = this.plot
    const coordinates = this.area && this.pointer && coordinatesText(this.plot, this.area, this.pointer)
    return html`<figure class="frame" aria-labelledby="name">
      <figcaption id="name" class="label fit">${name}</figcaption>
      <canvas
        role="img"
        aria-label=${describe(pens)}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${this.point}
        @pointercancel=${this.point}
      ></canvas>
      ${coordinates ? html`<div class="coordinates">${coordinates}</div>` : nothing}
      ${showLegend ? html`<div class="legend fit">${pens.filter((pen) => pen.inLegend).map(legendEntry)}</div>` : nothing}
    </figure>`
  }

  protected override updated(): void {
    super.updated()
    this.repainter.request()
  }

  protected override resized(): void {
    super.resized()
    this.repainter.request()
  }

  private readonly point = (event: PointerEvent): void => {
    const isGone = event.type === 'pointerleave' || event.type === 'pointercancel'
    this.pointer = isGone ? undefined : { x: event.offsetX, y: event.offsetY }
  }

  private paint(): void {
    const { canvas } = this
    const { clientWidth: width, clientHeight: height } = canvas
    const context = canvas.getContext('2d')
    if (!context || width === 0 || height === 0) return
    // Setting the size also clears the canvas and its clip.
    canvas.width = Math.round(width * devicePixelRatio)
    canvas.height = Math.round(height * devicePixelRatio)
    context.scale(devicePixelRatio, devicePixelRatio)
    const { fontSize, fontFamily } = getComputedStyle(this)
    const { xLabel, yLabel } = this.widget
    const look = { width, height, xLabel, yLabel, fontFamily, fontSize: parseFloat(fontSize) * AXIS_FONT_SCALE }
    this.area = paintPlot(context, this.plot, look)
  }
}

function legendEntry(pen: Pen): TemplateResult {
  return html`<span><i .style=${`background: ${cssColorOfArgb(pen.color)}`}></i>${pen.name}</span>`
}

/** What a screen reader says of the plot. */
function describe(pens: readonly Pen[]): string {
  const descriptions = pens
    .filter((pen) => pen.x.length > 0)
    .slice(0, MOST_PENS_DESCRIBED)
    .map(({ name, x, y }) => {
      const last = x.length - 1
      const count = last === 0 ? '1 point' : `${x.length} points`
      return `${name}: ${count}, ending at x ${tickText(x[last])}, y ${tickText(y[last])}`
    })
  return descriptions.join('; ') || 'Nothing plotted yet'
}
