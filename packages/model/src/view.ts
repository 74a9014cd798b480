import { ModelFileError } from './errors.ts'
import type { Model } from './model.ts'
import type { ViewWidget } from './widgets.ts'

/** The model's one view, which also gives the world its size and topology. */
export function viewOf(model: Model): ViewWidget {
  const view = model.widgets.find((widget) => widget.type === 'view')
  if (!view) throw new ModelFileError("The model's interface has no view, so the size of its world is unknown.")
  return view
}
