import type { NoteWidget } from '@bale/model'
import { cssColor } from '@bale/paint'
import { css, html, type TemplateResult } from 'lit'
import { customElement } from 'lit/decorators.js'
import { BASE_FONT_SIZE } from '../layout/arrange.ts'
import { WidgetElement } from './widget-element.ts'

@customElement('bale-note')
export class NoteElement extends WidgetElement<NoteWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      :host {
        pointer-events: none;
      }
      .fit {
        color: oklch(from var(--ink) clamp(var(--ink-darkest), l, var(--ink-lightest)) c h);
        font-size: calc(var(--fit, 1) * var(--author-size, var(--size)) * 1em);
        white-space: pre-wrap;
      }
      .opaque {
        background: var(--page);
      }
    `,
  ]

  protected override render(): TemplateResult {
    const { text, fontSize, color, transparent } = this.widget
    const style = `--ink: ${cssColor(color)}; --size: ${fontSize / BASE_FONT_SIZE}`
    return html`<div class="fit ${transparent ? '' : 'opaque'}" .style=${style} .textContent=${text.trimEnd()}></div>`
  }
}
