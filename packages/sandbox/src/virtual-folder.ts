import type { FileEntry } from '@bale/protocol'
import { MEGABYTE } from './limits.ts'
import { virtualPath } from './virtual-path.ts'

const MAX_FILES = 1000
const MAX_PATH_LENGTH = 255

/** Its message is fit to show a user. */
export class FolderError extends Error {
  constructor(
    readonly reason: 'not-found' | 'too-large' | 'bad-request',
    message: string,
  ) {
    super(message)
  }
}

/** Gives the bytes of a file that came with the model, by its normalized path, or undefined if there is none. */
export type Lender = (path: string) => Uint8Array | undefined

interface StoredFile {
  /** May have room to spare, so that appending a line does not copy the file. */
  buffer: Uint8Array
  size: number
}

/** A room's files, held in memory. Folders are only the prefixes of paths. */
export class VirtualFolder {
  onChange: () => void = () => {}
  private readonly files = new Map<string, StoredFile>()
  private readonly deleted = new Set<string>()
  private totalBytes = 0

  constructor(
    private readonly maxMegabytes: number,
    private readonly lender?: Lender,
  ) {}

  list(): FileEntry[] {
    return [...this.files.keys()].sort().map((path) => ({ path, size: this.files.get(path)?.size ?? 0 }))
  }

  exists(path: string): boolean {
    const name = this.nameOf(path)
    if (name === '' || this.find(name)) return true
    return [...this.files.keys()].some((other) => other.startsWith(`${name}/`))
  }

  read(path: string): Uint8Array {
    const file = this.find(this.nameOf(path))
    if (!file) throw missing(path)
    return file.buffer.subarray(0, file.size)
  }

  write(path: string, bytes: Uint8Array): void {
    const name = this.nameOf(path)
    this.makeRoom(name, bytes.length - (this.files.get(name)?.size ?? 0))
    this.files.set(name, { buffer: new Uint8Array(bytes), size: bytes.length })
    this.onChange()
  }

  append(path: string, bytes: Uint8Array): void {
    const name = this.nameOf(path)
    const file = this.find(name)
    if (!file) return this.write(name, bytes)
    this.makeRoom(name, bytes.length)
    const size = file.size + bytes.length
    if (size > file.buffer.length) {
      const larger = new Uint8Array(Math.ceil(size * 1.5))
      larger.set(file.buffer)
      file.buffer = larger
    }
    file.buffer.set(bytes, file.size)
    file.size = size
    this.onChange()
  }

  delete(path: string): void {
    const name = this.nameOf(path)
    const file = this.find(name)
    if (!file) throw missing(path)
    this.files.delete(name)
    this.totalBytes -= file.size
    if (this.lender?.(name)) this.deleted.add(name)
    this.onChange()
  }

  /** Most models were written where names ignore case, so a name that is off only by case finds its file. */
  private nameOf(path: string): string {
    const name = virtualPath(path)
    if (this.files.has(name)) return name
    const lowerCase = name.toLowerCase()
    return [...this.files.keys()].find((other) => other.toLowerCase() === lowerCase) ?? name
  }

  private find(name: string): StoredFile | undefined {
    if (!this.files.has(name) && !this.deleted.has(name)) {
      const lent = this.lender?.(name)
      if (lent) this.write(name, lent)
    }
    return this.files.get(name)
  }

  private makeRoom(name: string, moreBytes: number): void {
    if (name === '' || name.length > MAX_PATH_LENGTH || /\p{Cc}/u.test(name)) {
      throw new FolderError('bad-request', `A file needs a printable name of 1 to ${MAX_PATH_LENGTH} characters.`)
    }
    if (!this.files.has(name) && this.files.size >= MAX_FILES) {
      throw new FolderError('too-large', `The room's folder is full: it holds at most ${MAX_FILES} files.`)
    }
    if (this.totalBytes + moreBytes > this.maxMegabytes * MEGABYTE) {
      throw new FolderError('too-large', `The room's folder is full: it holds at most ${this.maxMegabytes} MB.`)
    }
    this.totalBytes += moreBytes
  }
}

function missing(path: string): FolderError {
  return new FolderError('not-found', `The file ${virtualPath(path)} is not in the room's folder.`)
}
