import type { OutputWidget } from '@bale/model'
import { css, html, type TemplateResult } from 'lit'
import { customElement, property } from 'lit/decorators.js'
import { BASE_FONT_SIZE } from '../layout/arrange.ts'
import './text-log.ts'
import { WidgetElement } from './widget-element.ts'

@customElement('bale-output')
export class OutputElement extends WidgetElement<OutputWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      bale-text-log {
        border: 1px solid var(--line);
        border-radius: 0.5em;
        background: var(--surface);
      }
    `,
  ]

  @property() text = ''

  protected override render(): TemplateResult {
    const style = `font-size: calc(var(--author-size, ${this.widget.fontSize / BASE_FONT_SIZE}) * 0.95em)`
    return html`<bale-text-log label="Output" .style=${style} .text=${this.text}></bale-text-log>`
  }
}
