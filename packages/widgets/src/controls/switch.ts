import type { SwitchWidget } from '@bale/model'
import { css, html, type TemplateResult } from 'lit'
import { customElement, property } from 'lit/decorators.js'
import { live } from 'lit/directives/live.js'
import { WidgetElement } from './widget-element.ts'

@customElement('bale-switch')
export class SwitchElement extends WidgetElement<SwitchWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      .frame {
        flex-direction: row;
        align-items: center;
        justify-content: start;
        gap: 0.45em;
        cursor: pointer;
      }
      .label {
        flex: 1;
      }
      input {
        flex: none;
        width: 2.1em;
        height: 1.25em;
        border-radius: 1em;
        appearance: none;
        background: radial-gradient(circle, var(--surface) 0.42em, transparent 0.48em) left / 1.25em 100% no-repeat;
        background-color: var(--line-strong);
        cursor: inherit;
        transition: background-position 0.1s;
      }
      input:checked {
        background-color: var(--accent);
        background-position: right;
      }
      @media (forced-colors: active) {
        input {
          appearance: auto;
        }
      }
    `,
  ]

  @property({ type: Boolean }) value = false

  protected override render(): TemplateResult {
    return html`<label class="frame">
      <input
        type="checkbox"
        role="switch"
        .checked=${live(this.value)}
        @change=${() => this.act({ type: 'set', value: !this.value, final: true })}
      />
      <span class="label fit">${this.widget.label || this.widget.variable}</span>
    </label>`
  }
}
