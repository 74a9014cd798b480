import { promisify } from 'node:util'
import { gunzip, gzipSync } from 'node:zlib'

/** Small enough to compress without holding up a class. */
const PIECE_LENGTH = 128 * 1024

/** All but the text. */
export interface TapeRecord {
  /** How many pieces each section has. */
  sections: number[]
  /** The size of the pieces, as stored. */
  bytes: number
}

/** Gives a piece that has been saved and released. */
export type PieceReader = (name: string) => Promise<Uint8Array>

/** Lines of text that are only ever added to, in compressed pieces. A piece leaves memory once it is saved. */
export class Tape {
  private sections: number[]
  private storedBytes: number
  private pending = ''
  private readonly unsaved = new Map<string, Uint8Array>()

  constructor(
    private readonly name: string,
    private readonly readPiece: PieceReader,
    record: TapeRecord = { sections: [], bytes: 0 },
  ) {
    this.sections = [...record.sections]
    this.storedBytes = record.bytes
  }

  get bytes(): number {
    return this.storedBytes
  }

  get isEmpty(): boolean {
    return this.sections.length === 0
  }

  startSection(): void {
    this.seal()
    this.sections.push(0)
  }

  append(line: string): void {
    if (this.isEmpty) this.startSection()
    this.pending += `${line}\n`
    if (this.pending.length >= PIECE_LENGTH) this.seal()
  }

  /** Whole lines, a piece at a time. */
  async *read(section: number): AsyncGenerator<string> {
    const { pending } = this
    const isLast = section === this.sections.length - 1
    for (const name of this.pieceNames(section)) {
      yield String(await promisify(gunzip)(this.unsaved.get(name) ?? (await this.readPiece(name))))
    }
    if (isLast && pending !== '') yield pending
  }

  erase(): void {
    this.sections = []
    this.storedBytes = 0
    this.pending = ''
    this.unsaved.clear()
  }

  /** Every piece by name, with null for those that are saved already. */
  save(): { record: TapeRecord; pieces: [string, Uint8Array | null][] } {
    this.seal()
    const names = this.sections.flatMap((_, section) => this.pieceNames(section))
    return {
      record: { sections: [...this.sections], bytes: this.storedBytes },
      pieces: names.map((name) => [name, this.unsaved.get(name) ?? null]),
    }
  }

  release(saved: ReadonlyMap<string, Uint8Array | null>): void {
    for (const [name, bytes] of this.unsaved) if (saved.get(name) === bytes) this.unsaved.delete(name)
  }

  private pieceNames(section: number): string[] {
    return Array.from({ length: this.sections[section] ?? 0 }, (_, piece) => this.pieceName(section, piece))
  }

  private pieceName(section: number, piece: number): string {
    return `${this.name}/${section}/${piece}`
  }

  private seal(): void {
    if (this.pending === '') return
    const section = this.sections.length - 1
    const bytes = gzipSync(this.pending, { level: 3 })
    this.unsaved.set(this.pieceName(section, this.sections[section]++), bytes)
    this.storedBytes += bytes.length
    this.pending = ''
  }
}
