import { Code, js } from './code.ts'

/** A generated function's statements, with just enough structure to compile them in more than one way. */
export type Piece = Line | Declaration | Block | Pause

export interface Line {
  type: 'line'
  code: Code
}

export interface Declaration {
  type: 'const' | 'let'
  name: Code
  value: Code
}

export interface Block {
  type: 'block'
  /** An `if` that may hold a pause has only its condition here. Any other head must be harmless to enter again. */
  head: Code
  isCondition: boolean
  body: Piece[]
  /** For a `try` that may hold a pause: what its `catch (error)` does. */
  handler?: Piece[]
}

/** Hands `request` to the scheduler. The code goes on later, with the answer in `ANSWER`. */
export interface Pause {
  type: 'pause'
  request: Code
}

export const ANSWER = js`answer`

/** As ordinary statements, of a generator if they pause. */
export function renderPieces(pieces: readonly Piece[]): Code {
  return Code.join(pieces.map(renderPiece), '\n')
}

export function renderPiece(piece: Piece): Code {
  switch (piece.type) {
    case 'line':
      return piece.code
    case 'const':
      return js`const ${piece.name} = ${piece.value};`
    case 'let':
      return js`let ${piece.name} = ${piece.value};`
    case 'pause':
      return js`${ANSWER} = yield ${piece.request};`
    case 'block':
      return js`${piece.isCondition ? js`if (${piece.head})` : piece.head} {\n${renderPieces(piece.body)}\n}${renderHandler(piece)}`
  }
}

export function renderHandler({ handler }: Block): Code {
  return handler ? js` catch (error) {\n${renderPieces(handler)}\n}` : js``
}
