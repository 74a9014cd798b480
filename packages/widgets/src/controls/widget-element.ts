import type { Widget } from '@bale/model'
import { css, LitElement, type CSSResultGroup } from 'lit'
import { property } from 'lit/decorators.js'
import type { ControlAction, WidgetAction } from '../actions.ts'
import { fitTextSoon } from './fit-text.ts'

/** What all widgets share. The interface sets their box and font size; inside, every length is in `em`. */
export abstract class WidgetElement<W extends Widget> extends LitElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      line-height: 1.2;
    }
    :host,
    * {
      box-sizing: border-box;
      min-width: 0;
    }
    :focus-visible {
      outline: 2px solid var(--focus);
      outline-offset: 1px;
    }
    button,
    input,
    select,
    textarea {
      margin: 0;
      color: inherit;
      font: inherit;
    }
    .frame {
      display: flex;
      flex-direction: column;
      justify-content: center;
      gap: 0.15em;
      min-height: var(--least-height, 0);
      padding: var(--frame-padding, 0.15em 0.5em);
      border: 1px solid var(--line);
      border-radius: 0.5em;
      background: var(--surface);
    }
    .fit {
      overflow: hidden;
      font-size: calc(var(--fit, 1) * 1em);
    }
    .label {
      flex: none;
      white-space: var(--label-wrap, nowrap);
    }
    .entry {
      padding: 0.1em 0.3em;
      border: 1px solid var(--line-strong);
      border-radius: 0.35em;
      background: var(--surface);
      font-size: var(--entry-font-size, 1em);
      min-height: var(--entry-height, 0);
    }
  `

  @property({ attribute: false }) widget!: W
  /** The widget's place in its interface. */
  @property({ attribute: false }) index = 0

  private readonly resizeObserver = new ResizeObserver(() => this.resized())
  private fittedShape = ''

  override connectedCallback(): void {
    super.connectedCallback()
    this.resizeObserver.observe(this)
    void document.fonts.ready.then(() => this.resized())
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.resizeObserver.disconnect()
  }

  protected override updated(): void {
    // Fitting forces a layout, so a value that merely counts along is not fitted again.
    const shape = [...this.fittedElements].map((element) => element.textContent.replace(/\d/g, '0')).join()
    if (shape !== this.fittedShape) fitTextSoon(this.fittedElements)
    this.fittedShape = shape
  }

  protected resized(): void {
    fitTextSoon(this.fittedElements)
  }

  protected act(action: ControlAction): void {
    const detail: WidgetAction = { ...action, widget: this.index }
    this.dispatchEvent(new CustomEvent('widget-action', { detail, bubbles: true, composed: true }))
  }

  private get fittedElements(): Iterable<HTMLElement> {
    return this.renderRoot.querySelectorAll<HTMLElement>('.fit')
  }
}
