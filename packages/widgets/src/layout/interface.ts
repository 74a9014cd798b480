import type { Box, Widget } from '@bale/model'
import { Picture } from '@bale/paint'
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit'
import { customElement, property, state } from 'lit/decorators.js'
import type { ButtonElement } from '../controls/button.ts'
import { arrange, BASE_FONT_SIZE, SPACE_VIEW, type Sheet } from './arrange.ts'
import type { Size } from './boxes.ts'
import { type InterfaceState, renderWidget } from './render-widget.ts'
import type { Pad, Stack } from './stack.ts'

/** On a phone the view leaves this share of the screen to the controls under it. */
const STACKED_VIEW_HEIGHT = '46svh'
const LEAST_STACKED_SCALE = 0.7
/** In rem. A row wraps when its widgets cannot have this much each. */
const LEAST_STACKED_WIDTHS = {
  button: 4.5,
  monitor: 6.5,
  switch: 10,
  chooser: 10,
  input: 10,
  slider: 13,
  note: 14,
  plot: 18,
  output: 18,
}

/**
 * A model's or a client's widgets, as their author laid them out, or stacked where there is no room for that.
 * `--room-height` is the height that it tries to fit. Fires `widget-action`.
 */
@customElement('bale-interface')
export class InterfaceElement extends LitElement {
  static override styles = css`
    :host {
      position: relative;
      display: block;
      min-width: 0;
    }
    .room {
      position: absolute;
      width: 100%;
      height: var(--room-height, 100svh);
      visibility: hidden;
    }
    .ruler {
      position: absolute;
      inset: 0;
      overflow: hidden;
    }
    .scroller {
      margin: -4px;
      padding: 4px;
      overflow: auto hidden;
    }
    .sheet {
      position: relative;
      margin-inline: auto;
      isolation: isolate;
    }
    .sheet > * {
      position: absolute;
      z-index: 2;
    }
    .sheet > bale-note {
      z-index: 1;
    }
    .sheet > bale-view {
      z-index: 0;
    }
    .stack {
      --least-height: 48px;
      --frame-padding: 0.4em 0.7em;
      --label-wrap: normal;
      --value-wrap: anywhere;
      --author-size: 1;
      --entry-height: 2.2em;
      /* Phones zoom in on a field whose text is smaller. */
      --entry-font-size: 16px;
      --thumb-size: 1.6em;
      position: relative;
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 8px;
      font-size: 14px;
    }
    .row {
      display: flex;
      flex-wrap: wrap;
      gap: inherit;
    }
    .row > bale-plot {
      height: 14rem;
    }
    .row > bale-output {
      height: 11rem;
    }
    [inert] {
      opacity: var(--inert-opacity, 1);
    }
    .pad .sheet {
      --least-height: 0;
    }
  `

  @property({ attribute: false }) state?: InterfaceState

  @state() private room?: Size
  private layout?: Sheet | Stack
  private unsubscribe?: () => void
  private readonly resizeObserver = new ResizeObserver(([{ contentRect }]) => {
    // A hidden interface keeps its layout.
    if (contentRect.width === 0) return
    this.room = { width: contentRect.width, height: contentRect.height }
    this.layout = undefined
  })

  override connectedCallback(): void {
    super.connectedCallback()
    document.addEventListener('keydown', this.onKey)
    this.watchScene()
    void this.updateComplete.then(() => this.resizeObserver.observe(this.renderRoot.querySelector('.room')!))
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    document.removeEventListener('keydown', this.onKey)
    this.unsubscribe?.()
    this.resizeObserver.disconnect()
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const old = changed.has('state') ? changed.get('state') : this.state
    if (old?.scene !== this.state?.scene) this.watchScene()
    if (old?.widgets !== this.state?.widgets || old?.zoom !== this.state?.zoom) this.layout = undefined
  }

  private watchScene(): void {
    this.unsubscribe?.()
    this.layout = undefined
    this.unsubscribe = this.state?.scene.subscribe((change) => {
      if (change === 'geometry') this.layout = undefined
      if (change !== 'view') this.requestUpdate()
    })
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || this.offsetWidth === 0) return
    if (this.state?.readOnly || this.inert || event.composedPath().some(takesLetters)) return
    const buttons = this.renderRoot.querySelectorAll<ButtonElement>('bale-button')
    if ([...buttons].some((button) => button.takeKey(event))) event.preventDefault()
  }

  protected override render(): TemplateResult {
    const { state, room } = this
    return html`<div class="ruler"><div class="room"></div></div>
      ${state && room ? this.renderLayout(state, room) : nothing}`
  }

  private renderLayout(state: InterfaceState, room: Size): TemplateResult {
    const { mirror } = state.scene
    // The teacher's view is as large as the model asks; a student's fills the box that the author gave it.
    const followsWorld = state.audience === 'teacher' && mirror.patches.count > 0
    const layout = (this.layout ??= arrange(
      state.widgets,
      room,
      followsWorld ? new Picture(mirror.geometry) : undefined,
      state.zoom,
    ))
    if (layout.type === 'stack') {
      return html`<div class="stack">${layout.items.map((item) => renderStacked(state, item, room))}</div>`
    }
    return html`<div class="scroller">
      <div class="sheet" .style=${`${sizeStyle(layout)} font-size: ${BASE_FONT_SIZE * layout.zoom}px`}>
        ${layout.order.map((index) => renderWidget(state, index, boxStyle(layout.boxes[index]), false))}
      </div>
    </div>`
  }
}

function renderStacked(state: InterfaceState, item: number[] | Pad, room: Size): TemplateResult {
  if (Array.isArray(item)) {
    const row = item.map((index) => renderWidget(state, index, stackedStyle(state, state.widgets[index], room), true))
    return html`<div class="row">${row}</div>`
  }
  return html`<div class="pad">
    <div class="sheet" .style=${sizeStyle(item)}>
      ${item.members.map((index, place) => renderWidget(state, index, boxStyle(item.boxes[place]), true))}
    </div>
  </div>`
}

function stackedStyle({ scene: { mirror } }: InterfaceState, widget: Widget, room: Size): string {
  if (widget.type === 'view') {
    const flat = mirror.patches.count > 0 ? mirror.geometry : widget
    const { width, height } = widget.depth ? SPACE_VIEW : flat
    return `flex: 1; height: min(${Math.ceil((room.width * height) / width)}px, ${STACKED_VIEW_HEIGHT})`
  }
  return `flex: ${widget.width} 1 max(${LEAST_STACKED_WIDTHS[widget.type]}rem, ${widget.width * LEAST_STACKED_SCALE}px)`
}

function sizeStyle({ width, height }: Size): string {
  return `width: ${width}px; height: ${height}px;`
}

function boxStyle(box: Box): string {
  return `left: ${box.x}px; top: ${box.y}px; ${sizeStyle(box)}`
}

function takesLetters(target: EventTarget): boolean {
  if (target instanceof HTMLInputElement) return target.type !== 'range' && target.type !== 'checkbox'
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('textarea, select, dialog, [role=menu]'))
  )
}
