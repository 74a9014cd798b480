import type { Literal, Widget } from '@bale/model'
import type { ByWidget, SliderBounds, WidgetValues } from '@bale/protocol'
import { html, type TemplateResult } from 'lit'
import '../controls/button.ts'
import '../controls/chooser.ts'
import '../controls/input.ts'
import '../controls/monitor.ts'
import '../controls/note.ts'
import '../controls/output.ts'
import '../controls/slider.ts'
import '../controls/switch.ts'
import '../plot/plot.ts'
import type { Scene } from '../scene.ts'
import { literalText } from '../text.ts'
import '../view/view.ts'

/** What the widgets of an interface show. A widget with no entry in `values` shows its saved value. */
export interface InterfaceState {
  audience: 'teacher' | 'student'
  widgets: readonly Widget[]
  scene: Scene
  values: WidgetValues
  sliderBounds?: ByWidget<SliderBounds>
  pressed?: readonly number[]
  /** Disables the buttons that wait for `reset-ticks`. */
  waitingForTicks?: boolean
  output?: string
  viewOff?: boolean
  /** The controls can be seen, but not used. */
  readOnly?: boolean
  /** Takes the place of the zoom that fits the room. */
  zoom?: number
  /** For widgets that are being edited: the index that each has in the scene. */
  sceneIndexes?: readonly number[]
}

/** `style` gives the element its place; `stacked` says that its saved box is not in use. */
export function renderWidget(state: InterfaceState, index: number, style: string, stacked: boolean): TemplateResult {
  const widget = state.widgets[index]
  const value = state.values[index] as Literal | undefined
  switch (widget.type) {
    case 'view':
      return html`<bale-view
        .style=${style}
        .index=${index}
        .widget=${widget}
        .scene=${state.scene}
        .off=${state.viewOff ?? false}
        .tracksMoves=${state.audience === 'teacher'}
      ></bale-view>`
    case 'button':
      return html`<bale-button
        ?inert=${state.readOnly}
        .style=${style}
        .index=${index}
        .widget=${widget}
        .pressed=${state.pressed?.includes(index) ?? false}
        .waitingForTicks=${widget.disabledUntilTicks && state.waitingForTicks === true && !state.pressed?.includes(index)}
      ></bale-button>`
    case 'slider':
      return html`<bale-slider
        ?inert=${state.readOnly}
        .style=${style}
        .index=${index}
        .widget=${widget}
        .value=${typeof value === 'number' ? value : widget.value}
        .bounds=${state.sliderBounds?.[index]}
        .vertical=${widget.vertical && !stacked}
      ></bale-slider>`
    case 'switch':
      return html`<bale-switch
        ?inert=${state.readOnly}
        .style=${style}
        .index=${index}
        .widget=${widget}
        .value=${value ?? widget.on}
      ></bale-switch>`
    case 'chooser': {
      const chosen = value ?? widget.choices[widget.selected]
      return html`<bale-chooser
        ?inert=${state.readOnly}
        .style=${style}
        .index=${index}
        .widget=${widget}
        .value=${chosen}
      ></bale-chooser>`
    }
    case 'input':
      return html`<bale-input
        ?inert=${state.readOnly}
        .style=${style}
        .index=${index}
        .widget=${widget}
        .value=${value ?? widget.value}
      ></bale-input>`
    case 'monitor':
      return html`<bale-monitor
        .style=${style}
        .widget=${widget}
        .value=${literalText(value ?? '')}
        .announced=${state.audience === 'student'}
      ></bale-monitor>`
    case 'plot': {
      const data = state.scene.plot({ widget: state.sceneIndexes?.[index] ?? index, name: widget.name })
      return html`<bale-plot .style=${style} .widget=${widget} .data=${data}></bale-plot>`
    }
    case 'output':
      return html`<bale-output .style=${style} .widget=${widget} .text=${state.output ?? ''}></bale-output>`
    case 'note':
      return html`<bale-note .style=${style} .widget=${widget}></bale-note>`
  }
}
