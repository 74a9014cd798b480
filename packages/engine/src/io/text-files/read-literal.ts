import { Lexer, type Token } from '@bale/lang'
import { raise, RuntimeError } from '../../errors.ts'
import type { Runtime } from '../../runtime.ts'
import { readNextValue } from '../../values/read-value.ts'
import type { Value } from '../../values/value.ts'
import type { TextReader } from './text-reader.ts'

/** Remembers its last token, which is where any fault lies. */
class TrackingLexer extends Lexer {
  last: Token | null = null

  override next(): Token {
    return (this.last = super.next())
  }
}

/** What spreadsheets write that would otherwise be read, with no error, as something else. */
const SPREADSHEET_TRAPS = [
  { follows: /;(-?\.?\d|")/y, message: 'A semicolon starts a comment. Separate values with spaces or tabs.' },
  { follows: /(?<="")"/y, message: 'A string has three quotes, as spreadsheets write them. Give it one at each end.' },
]

/** `file-read`: the next literal, and the white space after it, so that `file-at-end?` tells whether more follow. */
export function readLiteralFrom(reader: TextReader, runtime: Runtime): Value {
  const lexer = new TrackingLexer(reader.text, '', reader.offset)
  try {
    const value = readNextValue(lexer, runtime)
    for (const { follows, message } of SPREADSHEET_TRAPS) {
      follows.lastIndex = lexer.offset
      if (follows.test(reader.text)) raise(message)
    }
    return value
  } catch (error) {
    if (!(error instanceof RuntimeError)) throw error
    return raise(`${error.message} ${reader.describePlace(lexer.last?.start ?? reader.offset)}`)
  } finally {
    reader.offset = lexer.offset
    reader.skipWhitespace()
  }
}
