/** Drops byte-order marks and DOS's end-of-file mark, and turns every kind of line end into LF. */
export function normalizeText(text: string): string {
  const start = text.search(/[^\uFEFF]|$/)
  let end = text.length
  while (end > start && '\0\x1a'.includes(text[end - 1])) end--
  // CR CR LF is what a second conversion to Windows line ends leaves.
  return text.slice(start, end).replace(/\r\r\n|\r\n?/g, '\n')
}

/** Finds lines by offset, and offsets by line, in a text with LF line ends. Lines count from 1. */
export class LineIndex {
  private readonly starts = [0]

  constructor(text: string) {
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) this.starts.push(end + 1)
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.starts.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.starts[middle] <= offset) low = middle
      else high = middle
    }
    return low + 1
  }

  startOf(line: number): number {
    return this.starts[Math.min(line, this.starts.length) - 1]
  }
}
