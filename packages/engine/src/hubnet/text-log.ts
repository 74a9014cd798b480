/** Empty the text if `clear`, then append `text`. */
export interface TextChange {
  clear: boolean
  text: string
}

/** An area of text that keeps only its end, and knows what its readers have yet to be sent. */
export class TextLog {
  private whole = ''
  private unsentLength = 0
  private cleared = false

  /** At least the last `keptLength` characters are kept, and at most twice that. */
  constructor(private readonly keptLength: number) {}

  get text(): string {
    return this.whole
  }

  append(text: string): void {
    this.whole += text.length > this.keptLength * 2 ? text.slice(-this.keptLength * 2 - 1) : text
    this.unsentLength += text.length
    if (this.whole.length <= this.keptLength * 2) return
    this.whole = this.whole.slice(-this.keptLength)
    this.cleared = true
  }

  clear(): void {
    this.cleared ||= this.whole.length > this.unsentLength
    this.whole = ''
    this.unsentLength = 0
  }

  takeChange(): TextChange | undefined {
    const { cleared: clear, unsentLength } = this
    if (!clear && unsentLength === 0) return undefined
    this.cleared = false
    this.unsentLength = 0
    return { clear, text: clear ? this.whole : this.whole.slice(-unsentLength) }
  }
}
