import type { Files } from '@bale/engine'
import { VirtualFolder } from '../../virtual-folder.ts'
import { virtualPath } from '../../virtual-path.ts'
import type { RunRecord } from '../messages.ts'

const FOLDER_MB = 256

/** The files that a run sees: the model's own, and what that run alone has written. */
export class RunFolder implements Files {
  private readonly modelFiles = new VirtualFolder(FOLDER_MB)
  /** What is written while the model opens, such as the contents of its zip, stays for every run. */
  private folder = this.modelFiles
  private readonly written = new Set<string>()

  constructor(files: RunRecord['files']) {
    for (const [path, bytes] of files) this.modelFiles.write(path, bytes)
  }

  startRun(): void {
    this.written.clear()
    this.folder = new VirtualFolder(FOLDER_MB, (path) =>
      this.isModelFile(path) ? this.modelFiles.read(path) : undefined,
    )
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
    const isModelsSubfolder = this.modelFiles.exists(path) && !this.isModelFile(path)
    return isModelsSubfolder || this.folder.exists(path)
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

  private isModelFile(path: string): boolean {
    const name = virtualPath(path).toLowerCase()
    return this.modelFiles.list().some((file) => file.path.toLowerCase() === name)
  }
}
