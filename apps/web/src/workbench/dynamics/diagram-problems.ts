import { DIAGRAM_SOURCE, diagramCode } from '@bale/engine/system-dynamics'
import { describeFigure, type Figure } from '@bale/model'
import type { DraftProblem } from '@bale/protocol'
import type { ModelCode } from '../editor/model-code.ts'

export interface DiagramProblem {
  message: string
  /** Its index. Null if the problem lies elsewhere in the model. */
  figure: number | null
  /** Where it lies, if not at a figure. */
  where?: string
  /** In the generated code. */
  offset?: number
  /** An element that lacks something is left out of the code, and is no error. */
  isUnfinished?: boolean
}

/** The errors found here, or else the room's own objection; then the unfinished elements. */
export function diagramProblems(code: ModelCode, refusal: DraftProblem | null): DiagramProblem[] {
  const figures = code.model.systemDynamics?.figures ?? []
  const generated = diagramCode(code.model.systemDynamics)
  const errors = code.errors
    .filter(({ range }) => range.source === DIAGRAM_SOURCE)
    .map(({ message, range }) => ({ message, figure: generated.figureAt(range.start), offset: range.start }))
  const unfinished = figures.flatMap((figure, index) => {
    const lack = lackOf(figure)
    return lack ? { message: `It needs ${lack}.`, figure: index, isUnfinished: true } : []
  })
  return [...(errors.length === 0 && refusal ? [placed(refusal, figures)] : errors), ...unfinished]
}

function placed({ message, diagnostic }: DraftProblem, figures: Figure[]): DiagramProblem {
  if (!diagnostic) return { message, figure: null }
  const index = figures.findIndex((figure) => 'name' in figure && describeFigure(figure) === diagnostic.source)
  if (index >= 0) return { message: diagnostic.message, figure: index }
  return { message: diagnostic.message, figure: null, where: `${diagnostic.source}, line ${diagnostic.line}` }
}

function lackOf(figure: Figure): string {
  if (!('name' in figure)) return ''
  const value = figure.type === 'stock' ? 'an initial value' : 'an expression'
  return [figure.name.trim() ? [] : 'a name', figure.expression.trim() ? [] : value].flat().join(' and ')
}
