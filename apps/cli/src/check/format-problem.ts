import { LineIndex } from '@bale/model'

/** A stretch of a file's text, which has LF line ends. */
export interface Place {
  path: string
  text: string
  start: number
  end: number
}

export interface Problem extends Place {
  /** NetLogo's own words. */
  message: string
  /** The widget whose code it is. */
  within?: string
  hint: string | null
}

/** A button's whole code is one line of the file, so only this much is shown on either side. */
const CONTEXT_LENGTH = 80

export function formatProblem({ path, text, start, end, message, within, hint }: Problem): string {
  const lines = new LineIndex(text)
  const lineNumber = lines.lineAt(start)
  const lineEnd = text.includes('\n', start) ? text.indexOf('\n', start) : text.length
  const before = Array.from(text.slice(lines.startOf(lineNumber), start))
  const rest = Array.from(text.slice(start, lineEnd))

  const lead = printable(before.length > CONTEXT_LENGTH ? ['…', ...before.slice(-CONTEXT_LENGTH)] : before)
  const tail = printable(rest.length > CONTEXT_LENGTH ? [...rest.slice(0, CONTEXT_LENGTH), '…'] : rest)
  const markedLength = Math.max(1, Math.min(end - start, rest.length, CONTEXT_LENGTH))
  const margin = ' '.repeat(String(lineNumber).length)
  return [
    `${path}:${lineNumber}:${before.length + 1}: error: ${message}${within ? ` (in ${within})` : ''}`,
    ` ${lineNumber} | ${lead}${tail}`,
    ` ${margin} | ${blankedOut(lead)}${'^'.repeat(markedLength)}`,
    ...(hint ? [` ${margin} hint: ${hint}`] : []),
  ].join('\n')
}

/** A model must not be able to send control codes to the terminal. */
function printable(characters: string[]): string {
  return characters.join('').replace(/(?!\t)\p{Cc}/gu, '\uFFFD')
}

/** White space as wide as the text is in a terminal. */
function blankedOut(text: string): string {
  return text
    .replace(/\p{Mn}/gu, '')
    .replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu, '  ')
    .replace(/[^\t]/gu, ' ')
}
