import type { MonitorWidget } from '@bale/model'
import { css, html, type TemplateResult } from 'lit'
import { customElement, property } from 'lit/decorators.js'
import { labelOrCode } from '../text.ts'
import { WidgetElement } from './widget-element.ts'

const USUAL_FONT_SIZE = 11

@customElement('bale-monitor')
export class MonitorElement extends WidgetElement<MonitorWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      .frame {
        gap: 0.05em;
        border-color: var(--reading-line);
        background: var(--reading-wash);
      }
      .label {
        color: var(--text-soft);
        font-size: calc(var(--fit, 1) * 0.94em);
      }
      output.fit {
        min-height: 1.2em;
        font-size: calc(var(--fit, 1) * 1.25em);
        font-variant-numeric: tabular-nums;
        font-weight: 620;
        overflow-wrap: var(--value-wrap, normal);
      }
    `,
  ]

  @property() value = ''
  /** Whether a screen reader speaks each new value. */
  @property({ type: Boolean }) announced = false

  protected override render(): TemplateResult {
    const scale = (this.widget.fontSize || USUAL_FONT_SIZE) / USUAL_FONT_SIZE
    const { units } = this.widget
    const text = units && this.value ? `${this.value} ${units}` : this.value
    return html`<div class="frame" .style=${`font-size: calc(var(--author-size, ${scale}) * 1em)`}>
      <label class="label fit" for="value">${labelOrCode(this.widget)}</label>
      <output id="value" class="fit" aria-live=${this.announced ? 'polite' : 'off'}>${text}</output>
    </div>`
  }
}
