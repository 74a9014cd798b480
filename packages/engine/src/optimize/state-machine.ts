import { Code, js } from '../compile/code.ts'
import { renderHandler, renderPiece, renderPieces, type Block, type Piece } from '../compile/pieces.ts'

// Resuming a generator costs several times what a typical turn does. So code that takes turns becomes a plain function
// that returns at each pause. The pauses are numbered in order, and `paused` holds the one to go on from: the function
// skips forward to it, back into any blocks around it, and sets `paused` to 0.

export interface StateMachine {
  body: Code
  /** Variables that must last from one call to the next. */
  lasting: Code[]
  /** Variables that are set and used within one call. */
  passing: Code[]
}

/** The body keeps the number of each pause in `resumeAt`, and expects it back in `paused`. */
export function toStateMachine(pieces: readonly Piece[], resumeAt: Code): StateMachine {
  const lowering = new Lowering(resumeAt)
  const body = lowering.sequence(pieces)
  const declared = [...lowering.declared]
  return {
    body,
    lasting: declared.filter((name) => lowering.lasting.has(name)),
    passing: declared.filter((name) => !lowering.lasting.has(name)),
  }
}

class Lowering {
  readonly declared = new Set<Code>()
  readonly lasting = new Set<Code>()
  private pauseCount = 0

  constructor(private readonly resumeAt: Code) {}

  sequence(pieces: readonly Piece[]): Code {
    const parts: Code[] = []
    let stretch = new Stretch()
    for (const piece of pieces) {
      if (piece.type === 'pause') {
        const pause = ++this.pauseCount
        stretch.statements.push(js`${this.resumeAt} = ${pause}; return ${piece.request};`)
        parts.push(this.close(stretch), js`else if (paused === ${pause}) paused = 0;`)
      } else if (piece.type === 'block' && pauses(piece)) {
        parts.push(this.close(stretch, piece.head), this.block(piece))
      } else {
        stretch.add(piece)
        continue
      }
      stretch = new Stretch()
    }
    return Code.join([...parts, this.close(stretch)], '\n')
  }

  private block(block: Block): Code {
    const body = this.sequence(block.body)
    const holdsPause = js`paused <= ${this.pauseCount}`
    if (block.isCondition) return js`if (paused === 0 ? ${block.head} : ${holdsPause}) {\n${body}\n}`
    for (const name of renderPieces(block.handler ?? []).identifiers()) this.lasting.add(name)
    return js`if (${holdsPause}) { ${block.head} {\n${body}\n}${renderHandler(block)} }`
  }

  /** `following` is evaluated straight after the stretch. */
  private close(stretch: Stretch, following: Code = js``): Code {
    const statements = Code.join(stretch.statements, '\n')
    for (const name of stretch.declared) this.declared.add(name)
    for (const name of js`${statements}${following}`.identifiers())
      if (!stretch.declared.has(name)) this.lasting.add(name)
    return stretch.statements.length > 0 ? js`if (paused === 0) {\n${statements}\n}` : statements
  }
}

/** Statements that always run together, with no pause among them. */
class Stretch {
  readonly statements: Code[] = []
  readonly declared = new Set<Code>()

  add(piece: Piece): void {
    if (piece.type === 'const' || piece.type === 'let') {
      this.declared.add(piece.name)
      this.statements.push(js`${piece.name} = ${piece.value};`)
    } else {
      this.statements.push(renderPiece(piece))
    }
  }
}

function pauses(piece: Piece): boolean {
  return piece.type === 'pause' || (piece.type === 'block' && piece.body.some(pauses))
}
