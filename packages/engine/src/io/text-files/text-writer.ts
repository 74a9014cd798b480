import type { Folder } from '../folder.ts'

const BUFFER_LENGTH = 64 * 1024

/** A file open for appending. Text is gathered, since each trip to the host is slow. */
export class TextWriter {
  private pending = ''

  /** Creates the file at once, so that a bad path fails at the primitive that first writes to it. */
  constructor(
    private readonly folder: Folder,
    private readonly location: string,
  ) {
    folder.append(location, '')
  }

  write(text: string): void {
    this.pending += text
    if (this.pending.length >= BUFFER_LENGTH) this.flush()
  }

  flush(): void {
    const text = this.pending
    // Text that the host refuses is reported once, not again at every later command.
    this.pending = ''
    if (text !== '') this.folder.append(this.location, text)
  }
}
