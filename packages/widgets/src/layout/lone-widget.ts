import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit'
import { customElement, property } from 'lit/decorators.js'
import { type InterfaceState, renderWidget } from './render-widget.ts'

/** One widget of an interface, filling whatever box it is given. Fires `widget-action`. */
@customElement('bale-lone-widget')
export class LoneWidgetElement extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
  `

  @property({ attribute: false }) state?: InterfaceState
  @property({ attribute: false }) index = 0
  /** True if its box has the shape that the author gave it, so that a vertical slider can stand. */
  @property({ attribute: false }) keepsShape = false

  private unsubscribe?: () => void

  override connectedCallback(): void {
    super.connectedCallback()
    this.watchPlots()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.unsubscribe?.()
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('state') && changed.get('state')?.scene !== this.state?.scene) this.watchPlots()
  }

  private watchPlots(): void {
    this.unsubscribe?.()
    this.unsubscribe = this.state?.scene.subscribe((change) => change === 'plots' && this.requestUpdate())
  }

  protected override render(): TemplateResult {
    const { state, index } = this
    return html`${state?.widgets[index] ? renderWidget(state, index, '', !this.keepsShape) : nothing}`
  }
}
