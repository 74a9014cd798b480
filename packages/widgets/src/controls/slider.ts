import type { SliderWidget } from '@bale/model'
import type { SliderBounds } from '@bale/protocol'
import { css, html, type TemplateResult } from 'lit'
import { customElement, property, query, state } from 'lit/decorators.js'
import { withoutFloatNoise } from '../text.ts'
import { WidgetElement } from './widget-element.ts'

@customElement('bale-slider')
export class SliderElement extends WidgetElement<SliderWidget> {
  static override styles = [
    WidgetElement.styles,
    css`
      .frame {
        gap: 0;
      }
      .label {
        display: flex;
        justify-content: space-between;
        gap: 0.5em;
        font-size: calc(var(--fit, 1) * 0.95em);
      }
      .label > * {
        min-width: auto;
      }
      .value {
        font-weight: 650;
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      input {
        --thumb: var(--thumb-size, 0.92em);
        flex: none;
        block-size: var(--entry-height, 0.95em);
        inline-size: 100%;
        border-radius: 1em;
        appearance: none;
        background:
          linear-gradient(var(--accent) 0 0) left / var(--filled) 0.3em no-repeat,
          linear-gradient(var(--accent-line) 0 0) left / 100% 0.3em no-repeat;
        cursor: pointer;
        touch-action: pan-y;
      }
      input::-webkit-slider-thumb {
        width: var(--thumb);
        height: var(--thumb);
        border-radius: 50%;
        appearance: none;
        background: var(--accent);
      }
      input::-moz-range-thumb {
        width: var(--thumb);
        height: var(--thumb);
        border: 0;
        border-radius: 50%;
        background: var(--accent);
      }
      .vertical {
        flex-direction: column-reverse;
        padding: 0.5em 0.15em;
        writing-mode: vertical-rl;
      }
      .vertical .label {
        rotate: 180deg;
      }
      .vertical input {
        direction: rtl;
        background-position: bottom;
        background-size:
          0.3em var(--filled),
          0.3em 100%;
        touch-action: pan-x;
      }
    `,
  ]

  @property({ attribute: false }) value = 0
  @property({ attribute: false }) bounds?: SliderBounds
  @property({ type: Boolean }) vertical = false

  /** While the thumb is held, the model's value waits. */
  @state() private dragged?: number
  @query('input') private input!: HTMLInputElement

  private slide(final: boolean): void {
    const value = withoutFloatNoise(this.input.valueAsNumber)
    this.dragged = final ? undefined : value
    this.act({ type: 'set', value, final })
  }

  /** No `change` comes when the thumb is let go where it was picked up. */
  private letGo(): void {
    setTimeout(() => (this.dragged = undefined))
  }

  protected override render(): TemplateResult {
    const { label, variable, units } = this.widget
    const { min, max, step } = this.bounds ?? savedBounds(this.widget)
    const value = this.dragged ?? this.value
    const text = `${withoutFloatNoise(value)} ${units ?? ''}`.trim()
    const filled = max > min ? Math.max(0, Math.min(1, (value - min) / (max - min))) : 0
    return html`<div class="frame ${this.vertical ? 'vertical' : ''}">
      <div class="label fit">
        <label for="slider">${label || variable}</label><span class="value" aria-hidden="true">${text}</span>
      </div>
      <input
        id="slider"
        type="range"
        min=${min}
        max=${max}
        step=${step > 0 ? step : 'any'}
        aria-valuetext=${text}
        .style=${`--filled: ${filled * 100}%`}
        @input=${() => this.slide(false)}
        @change=${() => this.slide(true)}
        @pointerup=${() => this.letGo()}
        @blur=${() => this.letGo()}
      />
    </div>`
  }

  protected override updated(): void {
    super.updated()
    // After the bounds, which would otherwise clamp it.
    this.input.valueAsNumber = this.dragged ?? this.value
  }
}

/** Bounds that are reporters stand at the saved value until the model has worked them out. */
function savedBounds({ min, max, step, value }: SliderWidget): SliderBounds {
  const numberOr = (source: string, fallback: number): number =>
    Number.isFinite(Number(source)) ? Number(source) : fallback
  return { min: numberOr(min, value), max: numberOr(max, value), step: numberOr(step, 1) }
}
