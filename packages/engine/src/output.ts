import type { Host } from './host.ts'
import { limits } from './limits.ts'

/** The output widget. Without one, its text goes to the Command Center. */
export class Output {
  /** Kept for exports. */
  text = ''

  constructor(
    private readonly host: Host,
    readonly hasWidget: boolean,
  ) {}

  append(text: string): void {
    if (this.hasWidget) this.text += text
    if (this.text.length > 2 * limits.outputLength) this.text = this.text.slice(-limits.outputLength)
    this.host.print(text, this.hasWidget ? 'output-widget' : 'command-center')
  }

  clear(): void {
    this.text = ''
    if (this.hasWidget) this.host.clearOutput()
  }
}
