const LINE_END = /\r\n?|\n/g
const WHITESPACE = /\s*/y

/** A file open for reading: its whole text, and how much of it has been read. */
export class TextReader {
  offset = 0

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.offset >= this.text.length
  }

  readLine(): string {
    LINE_END.lastIndex = this.offset
    const lineEnd = LINE_END.exec(this.text)
    const line = this.readCharacters((lineEnd?.index ?? this.text.length) - this.offset)
    this.offset += lineEnd?.[0].length ?? 0
    return line
  }

  /** As many as are left, if that is fewer. */
  readCharacters(count: number): string {
    const characters = this.text.slice(this.offset, this.offset + Math.max(0, count))
    this.offset += characters.length
    return characters
  }

  skipWhitespace(): void {
    WHITESPACE.lastIndex = this.offset
    WHITESPACE.test(this.text)
    this.offset = WHITESPACE.lastIndex
  }

  /** A place in the file, in NetLogo's words. */
  describePlace(offset: number): string {
    const lines = this.text.slice(0, offset).split(LINE_END)
    return `(line number ${lines.length}, character ${lines[lines.length - 1].length + 1})`
  }
}
