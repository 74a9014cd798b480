const ESCAPED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', '"': '\\"' }
const UNESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"' }

export function escapeText(text: string): string {
  return text.replace(/[\n\r\t\\"]/g, (character) => ESCAPED[character])
}

/** NetLogo refuses any other backslash pair; here it stands for itself, as whoever typed it meant. */
export function unescapeText(text: string): string {
  return text.replace(/\\([nrt\\"])/g, (_, letter: string) => UNESCAPED[letter])
}

export function quote(text: string): string {
  return `"${escapeText(text)}"`
}

export interface Word {
  text: string
  quoted: boolean
  /** Where the word starts, at its opening quote if it has one. */
  offset: number
}

/** Splits a line into quoted strings (unescaped), square brackets and bare words. Null if a string never closes. */
export function splitWords(line: string): Word[] | null {
  const words: Word[] = []
  const nextWord = /["[\]]|[^\s"[\]]+/g
  for (let match = nextWord.exec(line); match; match = nextWord.exec(line)) {
    const offset = match.index
    if (match[0] !== '"') {
      words.push({ text: match[0], quoted: false, offset })
      continue
    }
    let end = offset + 1
    while (end < line.length && line[end] !== '"') end += line[end] === '\\' ? 2 : 1
    if (end >= line.length) return null
    words.push({ text: unescapeText(line.slice(offset + 1, end)), quoted: true, offset })
    nextWord.lastIndex = end + 1
  }
  return words
}
