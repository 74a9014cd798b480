import type { ButtonWidget } from '@bale/model'
import { css, html, nothing, type TemplateResult } from 'lit'
import { customElement, property } from 'lit/decorators.js'
import { labelOrCode } from '../text.ts'
import { WidgetElement } from './widget-element.ts'

const KEY_REPEAT_MS = 100

const foreverIcon = html`<svg viewBox="0 0 12 12" aria-hidden="true">
  <path d="M1.5 5.5a4.5 4.5 0 0 1 8.3-2M10 .8v3H7M10.5 6.5a4.5 4.5 0 0 1-8.3 2M2 11.2v-3h3" />
</svg>`

@customElement('bale-button')
export class ButtonElement extends WidgetElement<ButtonWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      button {
        position: relative;
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
        place-items: center;
        min-height: var(--least-height, 0);
        padding: 0.1em 0.45em;
        border: 1px solid var(--accent-line);
        border-radius: 0.5em;
        background: var(--accent-wash);
        font-weight: 580;
        cursor: pointer;
        touch-action: manipulation;
        user-select: none;
        -webkit-user-select: none;
        -webkit-tap-highlight-color: transparent;
      }
      @media (hover) {
        button:hover:enabled {
          border-color: var(--accent);
        }
      }
      button:active:enabled,
      button.down {
        border-color: var(--accent);
        background: var(--accent);
        color: var(--on-accent);
      }
      button:disabled {
        border-color: var(--line);
        background: var(--sunken);
        color: var(--text-soft);
        cursor: not-allowed;
      }
      .fit {
        max-width: 100%;
        max-height: 100%;
      }
      svg {
        position: absolute;
        right: 0.25em;
        bottom: 0.2em;
        width: 0.75em;
        fill: none;
        stroke: currentcolor;
        stroke-linecap: round;
        stroke-linejoin: round;
        stroke-width: 1.4;
      }
      /* Generated, so that the button's text is its label alone. */
      .corner::before {
        content: attr(data-text);
      }
      .corner {
        position: absolute;
        top: 0.15em;
        font-size: 0.68em;
        line-height: 1;
        opacity: 0.8;
      }
      .key {
        right: 0.4em;
      }
      .agents {
        left: 0.4em;
      }
      @media (hover: none) {
        .key {
          display: none;
        }
      }
    `,
  ]

  @property({ type: Boolean }) pressed = false
  @property({ type: Boolean }) waitingForTicks = false

  private lastKeyTime = -Infinity

  /** Presses the button if this is its action key. */
  takeKey(event: KeyboardEvent): boolean {
    if (this.waitingForTicks || this.widget.actionKey?.toLowerCase() !== event.key.toLowerCase()) return false
    const tooSoon = this.widget.forever || event.timeStamp - this.lastKeyTime < KEY_REPEAT_MS
    if (event.repeat && tooSoon) return true
    this.lastKeyTime = event.timeStamp
    this.toggle()
    this.renderRoot.querySelector('button')?.animate({ scale: [0.94, 1] }, 120)
    return true
  }

  private toggle(): void {
    this.act({ type: this.widget.forever && this.pressed ? 'release' : 'press' })
  }

  protected override render(): TemplateResult {
    const { forever, actionKey, agentKind } = this.widget
    const label = labelOrCode(this.widget)
    return html`<button
      type="button"
      class=${this.pressed ? 'down' : ''}
      title=${this.waitingForTicks ? 'Set up the model first' : nothing}
      aria-label=${label ? nothing : 'Unnamed button'}
      aria-pressed=${forever ? this.pressed : nothing}
      aria-keyshortcuts=${actionKey ?? nothing}
      ?disabled=${this.waitingForTicks}
      @click=${() => this.toggle()}
    >
      <span class="fit">${label}</span>
      ${actionKey ? corner('key', actionKey.toUpperCase()) : nothing}
      ${agentKind === 'observer' ? nothing : corner('agents', agentKind)} ${forever ? foreverIcon : nothing}
    </button>`
  }
}

function corner(side: string, text: string): TemplateResult {
  return html`<span class="corner ${side}" data-text=${text} aria-hidden="true"></span>`
}
