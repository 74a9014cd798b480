import type { ArduinoStatus } from '@bale/extensions/devices'

const REJECTS_KEPT = 11
/** With these, all that is known fits one message, whatever noise a board at the wrong speed makes. */
const LONGEST_RECORD = 500
const MOST_TEXT = 10_000
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** Reads what a board sends: `name,type,value;`, where the type begins with S or D and `\,` is a comma. */
export class RecordReader {
  rejected: ArduinoStatus['rejected'] = []
  private readonly latest = new Map<string, { value: string | number; length: number }>()
  private textKept = 0
  private partial = ''

  get values(): ArduinoStatus['values'] {
    return [...this.latest].map(([name, { value }]) => [name, value])
  }

  read(text: string): void {
    const records = (this.partial + text).split(';')
    this.partial = records.pop()!.slice(0, LONGEST_RECORD + 1)
    for (const record of records) {
      const reasons = record === '' ? [] : this.take(record)
      if (reasons.length === 0) continue
      this.rejected = [[record.slice(0, LONGEST_RECORD), ...reasons], ...this.rejected].slice(0, REJECTS_KEPT)
    }
  }

  /** Gives what is wrong with the record, if anything. */
  private take(record: string): string[] {
    if (record.length > LONGEST_RECORD) return [`A record may have at most ${LONGEST_RECORD} characters.`]
    const fields = record.split(/(?<!\\),/)
    if (fields.length !== 3) return ['A record needs a name, a type and a value, with commas between.']
    const [name, type, text] = fields
    const kind = type.charAt(0).toUpperCase()
    if (kind !== 'S' && kind !== 'D') return ['The type must begin with S or D.']
    if (kind === 'D' && !(DECIMAL.test(text.trim()) && Number.isFinite(Number(text)))) {
      return ['The value is not a number.', 'Expected digits, such as 12 or -0.5.']
    }
    this.keep(name.toLowerCase(), kind === 'D' ? Number(text) : text.replaceAll('\\,', ','), record.length)
    return []
  }

  /** The names that have been silent longest make room. */
  private keep(name: string, value: string | number, length: number): void {
    this.forget(name)
    this.latest.set(name, { value, length })
    this.textKept += length
    for (const oldest of this.latest.keys()) {
      if (this.textKept <= MOST_TEXT) break
      this.forget(oldest)
    }
  }

  private forget(name: string): void {
    this.textKept -= this.latest.get(name)?.length ?? 0
    this.latest.delete(name)
  }
}
