import type { InputWidget, Literal } from '@bale/model'
import { cssColor } from '@bale/paint'
import { css, html, nothing, type TemplateResult } from 'lit'
import { customElement, property, state } from 'lit/decorators.js'
import { live } from 'lit/directives/live.js'
import { literalText } from '../text.ts'
import { WidgetElement } from './widget-element.ts'

const NUMBER = /^\s*-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i

@customElement('bale-input')
export class InputElement extends WidgetElement<InputWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      .frame {
        padding-block: 0.3em 0.4em;
      }
      .row {
        display: flex;
        flex: 1;
        gap: 0.3em;
        min-height: 0;
      }
      .entry {
        width: 100%;
        resize: none;
      }
      textarea.entry {
        min-height: calc(var(--entry-height, 0px) * 3);
      }
      .code {
        font-family: var(--font-code);
      }
      .swatch {
        flex: 0 0 35%;
        border: 1px solid var(--line-strong);
        border-radius: 0.35em;
      }
      [aria-invalid='true'] {
        border-color: var(--danger);
        outline-color: var(--danger);
      }
      [role='alert'] {
        color: var(--danger);
      }
    `,
  ]

  @property({ attribute: false }) value: Literal = ''

  /** What has been typed and not yet committed. */
  @state() private draft?: string
  @state() private invalid = false

  private get numeric(): boolean {
    return this.widget.inputType === 'number' || this.widget.inputType === 'color'
  }

  private commit(): void {
    const { draft } = this
    // A pause takes the focus away, and what was being typed waits for its end.
    if (draft === undefined || this.inert) return
    this.invalid = this.numeric && !(NUMBER.test(draft) && Number.isFinite(Number(draft)))
    if (this.invalid) return
    this.draft = undefined
    const value = this.numeric ? Number(draft) : draft
    if (value !== this.value) this.act({ type: 'set', value, final: true })
  }

  private readonly onInput = (event: Event): void => {
    this.draft = (event.target as HTMLInputElement | HTMLTextAreaElement).value
  }

  private readonly onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') {
      this.draft = undefined
      this.invalid = false
    }
    const addsLine = event.target instanceof HTMLTextAreaElement && !event.ctrlKey && !event.metaKey
    if (event.key === 'Enter' && !addsLine && !event.isComposing) this.commit()
  }

  protected override render(): TemplateResult {
    const { variable, inputType } = this.widget
    const swatch = inputType === 'color' && typeof this.value === 'number' ? cssColor(this.value) : undefined
    return html`<div class="frame" @input=${this.onInput} @keydown=${this.onKey} @focusout=${() => this.commit()}>
      <div class="label fit">
        <label for="entry">${variable}</label>
        ${this.invalid ? html`<span role="alert">needs a number</span>` : nothing}
      </div>
      <div class="row">
        ${swatch ? html`<span class="swatch" .style=${`background: ${swatch}`}></span>` : nothing}${this.renderEntry()}
      </div>
    </div>`
  }

  private renderEntry(): TemplateResult {
    const { inputType, multiline } = this.widget
    const text = live(this.draft ?? literalText(this.value))
    const classes = inputType === 'reporter' || inputType === 'commands' ? 'entry code' : 'entry'
    if (multiline && !this.numeric) {
      return html`<textarea
        id="entry"
        class=${classes}
        autocapitalize="off"
        spellcheck="false"
        .value=${text}
      ></textarea>`
    }
    return html`<input
      id="entry"
      class=${classes}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-invalid=${this.invalid}
      .value=${text}
    />`
  }
}
