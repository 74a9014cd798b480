import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import { children, type Command, type Expression, type PrimitiveNode, type Procedure } from '../tree.ts'

interface Place {
  /** What `stop` would leave. Inside an anonymous procedure that is known only when it runs. */
  exit: 'command' | 'reporter' | 'anonymous' | 'separate-block'
  isInCarefully: boolean
  hasErrorMessage: boolean
}

/** Checks that `stop`, `report` and `error-message` stand where they can work. */
export function checkControlFlow(procedure: Procedure): void {
  const place: Place = { exit: procedure.syntax.kind, isInCarefully: false, hasErrorMessage: false }
  for (const { command } of procedure.statements) check(command, place, procedure)
}

/** Whether the command's block runs as a job of its own, which `stop` ends. For `carefully`, the first block does. */
function hasSeparateBlock({ syntax }: PrimitiveNode): boolean {
  const { name, kind, blockRunBy } = syntax
  return (
    (kind === 'command' && blockRunBy !== null) || name === 'without-interruption' || name === 'with-local-randomness'
  )
}

function check(node: Expression | Command, place: Place, procedure: Procedure): void {
  if (node.type === 'anonymous')
    return check(node.body, { ...place, exit: 'anonymous', isInCarefully: false }, procedure)
  if (node.type === 'primitive' && node.syntax.name === 'carefully') {
    check(node.inputs[0], { ...place, exit: 'separate-block' }, procedure)
    check(node.inputs[1], { ...place, isInCarefully: true, hasErrorMessage: true }, procedure)
    return
  }
  if (node.type === 'primitive') checkPlacement(node, place, procedure)
  const inside: Place =
    node.type === 'primitive' && hasSeparateBlock(node) ? { ...place, exit: 'separate-block' } : place
  for (const child of children(node)) check(child, inside, procedure)
}

function checkPlacement({ syntax, text, range }: PrimitiveNode, place: Place, procedure: Procedure): void {
  if (syntax.name === 'stop' && place.exit === 'reporter') fail(diagnostics.stopInReporter, range)
  if (syntax.name === 'error-message' && !place.hasErrorMessage) fail(diagnostics.strayErrorMessage(text), range)
  if (syntax.name !== 'report' || place.exit === 'anonymous') return
  if (procedure.syntax.kind === 'command') fail(diagnostics.reportInCommand, range)
  if (place.exit === 'separate-block' || place.isInCarefully) fail(diagnostics.reportInBlock, range)
}
