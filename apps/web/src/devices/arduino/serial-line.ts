const BAUD_RATE = 9600

interface LineListener {
  heard(text: string): void
  /** The port has closed, by `close` or because the cable was pulled. */
  ended(): void
}

/** An open serial port: 8 data bits, no parity and 1 stop bit, which are the browser's defaults. */
export class SerialLine {
  private readonly writer: WritableStreamDefaultWriter<Uint8Array>
  private readonly reading: Promise<void>
  private reader?: ReadableStreamDefaultReader<Uint8Array>
  private isClosing = false

  static async open(port: SerialPort, listener: LineListener): Promise<SerialLine> {
    await port.open({ baudRate: BAUD_RATE })
    return new SerialLine(port, listener)
  }

  private constructor(
    private readonly port: SerialPort,
    private readonly listener: LineListener,
  ) {
    this.writer = port.writable!.getWriter()
    this.reading = this.readToEnd()
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.writer.write(bytes)
  }

  async close(): Promise<void> {
    this.isClosing = true
    await Promise.allSettled([this.reader?.cancel()])
    await this.reading
  }

  private async readToEnd(): Promise<void> {
    // After a garbled byte the port has a new stream. After the cable is pulled it has none.
    while (this.port.readable && !this.isClosing) await this.readStream(this.port.readable)
    // Each fails if the board has gone, which is as good as closed.
    await Promise.allSettled([this.writer.close()])
    this.writer.releaseLock()
    await Promise.allSettled([this.port.close()])
    this.listener.ended()
  }

  private async readStream(stream: ReadableStream<Uint8Array>): Promise<void> {
    const reader = (this.reader = stream.getReader())
    const decoder = new TextDecoder()
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        this.listener.heard(decoder.decode(chunk.value, { stream: true }))
      }
      this.isClosing = true
    } catch (error) {
      if (!(error instanceof DOMException)) throw error
    } finally {
      reader.releaseLock()
    }
  }
}
