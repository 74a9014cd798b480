import { ModelFileError } from './errors.ts'
import type { Model } from './model.ts'
import type { ViewWidget } from './widgets.ts'

/** The model's one view, which also gives the world its size and topology. */
export function viewOf(model: Model): ViewWidget {
  const view = model.widgets.find((widget) => widget.type === 'view')
  if (!view) throw new ModelFileError("The model's interface has no view, so the size of its world is unknown.")
  return view
}

/** Refuses a model whose view describes no world. */
export function checkView(model: Model): void {
  const view = viewOf(model)
  const axes: [name: string, min: number, max: number][] = [
    ['pxcor', view.minPxcor, view.maxPxcor],
    ['pycor', view.minPycor, view.maxPycor],
    ['pzcor', view.depth?.minPzcor ?? 0, view.depth?.maxPzcor ?? 0],
  ]
  for (const [name, min, max] of axes) {
    if (min > 0 || max < 0) {
      throw new ModelFileError(`The world must include 0, but min-${name} is ${min} and max-${name} is ${max}.`)
    }
  }
  if (view.patchSize <= 0) throw new ModelFileError(`The patch size must be above 0, but is ${view.patchSize}.`)
}
