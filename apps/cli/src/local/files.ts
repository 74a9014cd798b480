import { appendFileSync, existsSync, mkdirSync, readFileSync, unlinkSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, relative, resolve } from 'node:path'
import { findPath, type Files } from '@bale/engine'
import { findBeside } from '../model-command.ts'

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  ENOTDIR: 'Not a directory',
  EISDIR: 'Is a directory',
  EACCES: 'Permission denied',
  ENOSPC: 'No space left on device',
}

/** The real file system, seen from a model's folder. */
export class LocalFiles implements Files {
  readonly home = homedir()

  constructor(
    private readonly folder: string,
    private readonly bundled: ReadonlyMap<string, Uint8Array>,
  ) {}

  resolve(path: string): string {
    return resolve(
      this.folder,
      path.replace(/^~(?=$|\/)/, () => this.home),
    )
  }

  exists(path: string): boolean {
    return existsSync(this.existing(path)) || this.bundledFile(path) !== undefined
  }

  read(path: string): Uint8Array {
    const real = this.existing(path)
    return (!existsSync(real) && this.bundledFile(path)) || attempt(real, () => readFileSync(real))
  }

  write(path: string, bytes: Uint8Array): void {
    const real = this.existing(path)
    // Hours of results should not be lost for want of a folder.
    this.makeFolder(dirname(real))
    attempt(real, () => writeFileSync(real, bytes))
  }

  append(path: string, bytes: Uint8Array): void {
    const real = this.existing(path)
    attempt(real, () => appendFileSync(real, bytes))
  }

  delete(path: string): void {
    const real = this.existing(path)
    attempt(real, () => unlinkSync(real))
  }

  makeFolder(path: string): void {
    attempt(this.resolve(path), () => mkdirSync(this.resolve(path), { recursive: true }))
  }

  /** Models are written on Windows and macOS, where a name's letter case does not matter and `\` may part folders. */
  private existing(path: string): string {
    const exact = this.resolve(path)
    return existsSync(exact) ? exact : (findBeside(join(this.folder, 'model'), relative(this.folder, exact)) ?? exact)
  }

  private bundledFile(path: string): Uint8Array | undefined {
    const name = findPath(this.bundled.keys(), relative(this.folder, this.resolve(path)))
    return name ? this.bundled.get(name) : undefined
  }
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new Error(`${path} (${REASONS[code] ?? message})`, { cause: error })
  }
}
