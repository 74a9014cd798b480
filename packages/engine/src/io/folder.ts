import { encodeText } from '@bale/model'
import { Halt, raise } from '../errors.ts'
import type { Files } from '../host.ts'

const ABSOLUTE_PATH = /^([/\\]|[a-z]:[/\\])/i

/** The host's files as a model sees them: from its current directory, with every failure a runtime error. */
export class Folder {
  /** As `set-current-directory` left it; empty for the model's own folder. */
  directory = ''

  constructor(private readonly files: Files) {}

  /** Where a path that the model gave leads. It stays valid when the current directory changes. */
  locate(path: string): string {
    return this.directory === '' || ABSOLUTE_PATH.test(path) ? path : `${this.directory}/${path}`
  }

  /** The form to show in a message, and to compare. */
  resolve(location: string): string {
    return fromHost(() => this.files.resolve(location))
  }

  exists(location: string): boolean {
    return fromHost(() => this.files.exists(location))
  }

  read(location: string): Uint8Array {
    if (!this.exists(location)) raise(`The file ${this.resolve(location)} cannot be found`)
    return fromHost(() => this.files.read(location))
  }

  write(location: string, content: string | Uint8Array): void {
    fromHost(() => this.files.write(location, typeof content === 'string' ? encodeText(content) : content))
  }

  append(location: string, text: string): void {
    fromHost(() => this.files.append(location, encodeText(text)))
  }

  delete(location: string): void {
    if (!this.exists(location)) raise('You cannot delete a non-existent file.')
    fromHost(() => this.files.delete(location))
  }

  makeFolder(location: string): void {
    fromHost(() => this.files.makeFolder(location))
  }
}

/** Makes a host's failure an error that `carefully` can catch. */
export function fromHost<Result>(call: () => Result, prefix = ''): Result {
  try {
    return call()
  } catch (error) {
    if (error instanceof Error && !(error instanceof Halt || error instanceof RangeError)) raise(prefix + error.message)
    throw error
  }
}
