import { css, html, LitElement, type TemplateResult } from 'lit'
import { customElement, property, query } from 'lit/decorators.js'

const END_SLACK = 24

/** Text that grows at its end. It follows the end unless the reader has scrolled back. */
@customElement('bale-text-log')
export class TextLogElement extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      font-family: var(--font-code);
    }
    div {
      padding: 0.4em 0.6em;
      overflow: auto;
      border-radius: inherit;
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
    div:focus-visible {
      outline: 2px solid var(--focus);
    }
  `

  @property() label = ''
  @property() text = ''

  @query('div') private log!: HTMLElement
  private following = true
  private readonly resizeObserver = new ResizeObserver(() => this.requestUpdate())

  private noteScroll(): void {
    const { scrollHeight, scrollTop, clientHeight } = this.log
    this.following = scrollHeight - scrollTop - clientHeight < END_SLACK
  }

  override connectedCallback(): void {
    super.connectedCallback()
    this.resizeObserver.observe(this)
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.resizeObserver.disconnect()
  }

  protected override render(): TemplateResult {
    return html`<div
      role="log"
      tabindex="0"
      aria-label=${this.label}
      .textContent=${this.text}
      @scroll=${() => this.noteScroll()}
    ></div>`
  }

  protected override updated(): void {
    if (this.following) this.log.scrollTop = this.log.scrollHeight
  }
}
