import { DIAGRAM_SOURCE } from '@bale/engine/system-dynamics'
import { whyNotRename } from '@bale/lang/editing'
import { FIGURE_NOUNS, type NamedFigure } from '@bale/model'
import type { ModelCode } from '../editor/model-code.ts'

/** Null if the element may have this name. It may have none, and is then left out of the code. */
export function whyNotName(code: ModelCode, element: NamedFigure, name: string): string | null {
  const oldName = element.name.toLowerCase()
  if (name === '' || name.toLowerCase() === oldName) return null
  // An unfinished element is not among the model's symbols.
  const figures = code.model.systemDynamics?.figures ?? []
  const namesake = figures.find((figure) => 'name' in figure && figure.name.toLowerCase() === name.toLowerCase())
  if (namesake) return `There is already a ${FIGURE_NOUNS[namesake.type]} called ${name}.`
  const nowhere = { source: DIAGRAM_SOURCE, start: 0, end: 0 }
  return whyNotRename(
    code.symbols,
    { kind: 'variable', section: 'globals', name: oldName, text: element.name, ...nowhere },
    name,
  )
}
