import { decodeText } from '@bale/model'
import { raise } from '../errors.ts'
import type { Host } from '../host.ts'
import { Folder } from './folder.ts'
import { TextReader } from './text-files/text-reader.ts'
import { TextWriter } from './text-files/text-writer.ts'

interface OpenFile {
  key: string
  location: string
  /** The first primitive to use the file settles whether it is read or written. */
  stream: TextReader | TextWriter | null
}

export interface SavedFiles {
  directory: string
  /** `offset` is how far a file has been read. Writing always appends, so it needs none. */
  open: { location: string; isCurrent: boolean; offset: number | null }[]
}

/** The state behind the `file-*` primitives: the open files, and which of them is current. */
export class OpenFiles {
  readonly folder: Folder
  private readonly files = new Map<string, OpenFile>()
  private current: OpenFile | null = null

  constructor({ host }: { host: Host }) {
    this.folder = new Folder(host.files)
  }

  /** Makes a file current. One that is already open goes on from where it was. */
  open(path: string): void {
    const location = this.folder.locate(path)
    const key = this.folder.resolve(location)
    this.current = this.files.get(key) ?? { key, location, stream: null }
    this.files.set(key, this.current)
  }

  get reader(): TextReader {
    const file = this.requireCurrent()
    file.stream ??= new TextReader(decodeText(this.folder.read(file.location)))
    return file.stream instanceof TextReader ? file.stream : raise('You can only use WRITING primitives with this file')
  }

  get writer(): TextWriter {
    const file = this.requireCurrent()
    file.stream ??= new TextWriter(this.folder, file.location)
    return file.stream instanceof TextWriter ? file.stream : raise('You can only use READING primitives with this file')
  }

  flush(): void {
    if (this.current) flushFile(this.current)
  }

  /** Run when top-level code ends, so that a model that never closes a file loses none of it. */
  flushAll(): void {
    for (const file of this.files.values()) flushFile(file)
  }

  close(): void {
    if (this.current) this.closeFile(this.current)
  }

  closeAll(): void {
    for (const file of this.files.values()) this.closeFile(file)
  }

  delete(path: string): void {
    const location = this.folder.locate(path)
    if (this.files.has(this.folder.resolve(location))) raise('You need to close the file before deletion')
    this.folder.delete(location)
  }

  save(): SavedFiles {
    const open = [...this.files.values()].map((file) => ({
      location: file.location,
      isCurrent: file === this.current,
      offset: file.stream instanceof TextReader ? file.stream.offset : null,
    }))
    return { directory: this.folder.directory, open }
  }

  restore({ directory, open }: SavedFiles): void {
    let current: OpenFile | null = null
    for (const { location, isCurrent, offset } of open) {
      this.open(location)
      if (offset !== null && this.folder.exists(location)) this.reader.offset = offset
      if (isCurrent) current = this.current
    }
    this.current = current
    this.folder.directory = directory
  }

  private closeFile(file: OpenFile): void {
    this.files.delete(file.key)
    this.current = null
    flushFile(file)
  }

  private requireCurrent(): OpenFile {
    return this.current ?? raise('No file has been opened.')
  }
}

function flushFile({ stream }: OpenFile): void {
  if (stream instanceof TextWriter) stream.flush()
}
