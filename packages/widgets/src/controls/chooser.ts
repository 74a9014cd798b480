import type { ChooserWidget, Literal } from '@bale/model'
import { html, type TemplateResult } from 'lit'
import { customElement, property, query } from 'lit/decorators.js'
import { literalText, sameLiteral } from '../text.ts'
import { WidgetElement } from './widget-element.ts'

@customElement('bale-chooser')
export class ChooserElement extends WidgetElement<ChooserWidget> {
  @property({ attribute: false }) value?: Literal

  @query('select') private select!: HTMLSelectElement

  private choose(): void {
    this.act({ type: 'set', value: this.widget.choices[this.select.selectedIndex], final: true })
  }

  protected override render(): TemplateResult {
    const { label, variable, choices } = this.widget
    return html`<div class="frame">
      <label class="label fit" for="chooser">${label || variable}</label>
      <select id="chooser" class="entry" @change=${() => this.choose()}>
        ${choices.map((choice) => html`<option .text=${literalText(choice)}></option>`)}
      </select>
    </div>`
  }

  protected override updated(): void {
    super.updated()
    const chosen = this.widget.choices.findIndex((choice) => sameLiteral(choice, this.value))
    if (this.select.selectedIndex !== chosen) this.select.selectedIndex = chosen
  }
}
