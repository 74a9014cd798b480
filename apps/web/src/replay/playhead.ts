import type { RecordedSegment, RecordedStep } from '@bale/protocol'
import { applyTextChange, type InterfaceState, Scene } from '@bale/widgets'

export interface Moment {
  state: InterfaceState
  ticks: number | null
}

/** The teacher's screen at any time within one segment. Going forward applies steps; going back starts over. */
export class Playhead {
  private applied = 0
  private moment: Moment

  constructor(readonly segment: RecordedSegment) {
    this.moment = this.blank()
  }

  at(timeMs: number): Moment {
    const { steps } = this.segment
    if (this.applied > 1 && steps[this.applied - 1].timeMs > timeMs) {
      this.applied = 0
      this.moment = this.blank()
    }
    const isDue = (step?: RecordedStep): boolean => step !== undefined && (this.applied === 0 || step.timeMs <= timeMs)
    while (isDue(steps.at(this.applied))) this.apply(steps[this.applied++])
    return this.moment
  }

  private blank(): Moment {
    const { widgets, shapes } = this.segment
    const scene = new Scene(shapes, 'widget')
    return { ticks: null, state: { audience: 'teacher', readOnly: true, widgets, scene, values: {} } }
  }

  private apply({ update }: RecordedStep): void {
    const { state, ticks } = this.moment
    if (update.frame) state.scene.applyFrame(update.frame)
    this.moment = {
      ticks: update.ticks === undefined ? ticks : update.ticks,
      state: {
        ...state,
        values: { ...state.values, ...update.values },
        sliderBounds: { ...state.sliderBounds, ...update.sliderBounds },
        pressed: update.pressed ?? state.pressed,
        output: applyTextChange(state.output ?? '', update.output),
      },
    }
  }
}
