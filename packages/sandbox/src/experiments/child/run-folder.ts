import type { Files } from '@bale/engine'
import { DEFAULT_LIMITS } from '../../limits.ts'
import { VirtualFolder } from '../../virtual-folder.ts'
import { virtualPath } from '../../virtual-path.ts'
import type { RunRecord } from '../messages.ts'
import { callParent } from './parent.ts'

/** The files that a run sees: the model's own, and what that run alone has written. */
export class RunFolder implements Files {
  private readonly modelFiles = new VirtualFolder(Infinity, (path) => callParent('lend', path))
  /** What is written while the model opens, such as the contents of its zip, stays for every run. */
  private folder = this.modelFiles
  private readonly written = new Set<string>()

  startRun(): void {
    this.written.clear()
    this.folder = new VirtualFolder(2 * DEFAULT_LIMITS.folderMb, (path) => {
      const name = path.toLowerCase()
      const isFile =
        this.modelFiles.exists(path) && this.modelFiles.list().some((file) => file.path.toLowerCase() === name)
      return isFile ? this.modelFiles.read(path) : undefined
    })
  }

  writtenFiles(): RunRecord['files'] {
    return this.folder
      .list()
      .filter(({ path }) => this.written.has(path.toLowerCase()))
      .map(({ path }) => [path, this.folder.read(path)])
  }

  resolve(path: string): string {
    return `/${virtualPath(path)}`
  }

  exists(path: string): boolean {
    return this.folder.exists(path)
  }

  read(path: string): Uint8Array {
    return this.folder.read(path)
  }

  write(path: string, bytes: Uint8Array): void {
    this.folder.write(path, bytes)
    this.written.add(virtualPath(path).toLowerCase())
  }

  append(path: string, bytes: Uint8Array): void {
    this.folder.append(path, bytes)
    this.written.add(virtualPath(path).toLowerCase())
  }

  delete(path: string): void {
    this.folder.delete(path)
  }

  makeFolder(): void {}
}
