// Scripts for `addInitScript`. Chromium has no fake serial or HID device, so these stand in for the ports, and the
// boards behind them speak the wire protocols. A test reaches each through `window`.

export interface Board {
  /** The bytes of each write. */
  written: number[][]
  unplug(): void
}

declare global {
  interface Window {
    arduino: Board & { baudRate?: number }
    gogo: Board
    /** The loudest frequency at the speakers, or 0 in silence. */
    pitch(): number
  }
}

/** Greets, and then answers each write with its last byte as `Last`, in pieces as a slow line would. */
export function simulateArduino(): void {
  let line: ReadableStreamDefaultController<Uint8Array>
  const say = (text: string): void => {
    for (const piece of text.match(/.{1,5}/g) ?? []) line.enqueue(new TextEncoder().encode(piece))
  }
  const port = {
    connected: true,
    readable: null as ReadableStream | null,
    writable: null as WritableStream | null,
    getInfo: () => ({ usbVendorId: 0x2341, usbProductId: 0x43 }),
    async open({ baudRate }: { baudRate: number }) {
      window.arduino.baudRate = baudRate
      port.readable = new ReadableStream({ start: (controller) => void (line = controller) })
      port.writable = new WritableStream({
        write(bytes: Uint8Array) {
          window.arduino.written.push([...bytes])
          say(`Last,D,${bytes.at(-1)};`)
        },
      })
      say('Hello,S,one\\, two;;noise;')
    },
    async close() {
      if (port.readable?.locked || port.writable?.locked) throw new TypeError('A stream is still locked.')
      port.readable = port.writable = null
    },
  }
  window.arduino = {
    written: [],
    unplug() {
      Object.assign(port, { connected: false, readable: null })
      line.error(new DOMException('The device has been lost.', 'NetworkError'))
    },
  }
  async function requestPort(): Promise<typeof port> {
    if (!navigator.userActivation.isActive) throw new DOMException('A gesture is needed.', 'SecurityError')
    return port
  }
  Object.defineProperty(navigator, 'serial', { value: { requestPort } })
}

/** Sensor 1 reads 513, and sensor 2 reads the power last set. */
export function simulateGogo(): void {
  const readings = new DataView(new ArrayBuffer(64))
  readings.setInt16(1, 513)
  const device = Object.assign(new EventTarget(), {
    async open() {
      setInterval(() => device.dispatchEvent(Object.assign(new Event('inputreport'), { data: readings })), 20)
    },
    async close() {},
    async sendReport(id: number, bytes: Uint8Array) {
      window.gogo.written.push([id, ...bytes])
      if (bytes[1] === 6) readings.setInt16(3, bytes[4])
    },
  })
  const hid = Object.assign(new EventTarget(), {
    requestDevice: async ({ filters: [wanted] }: { filters: Record<string, number>[] }) =>
      wanted.vendorId === 0x0461 && wanted.productId === 0x0020 ? [device] : [],
  })
  window.gogo = { written: [], unplug: () => hid.dispatchEvent(Object.assign(new Event('disconnect'), { device })) }
  Object.defineProperty(navigator, 'hid', { value: hid })
}

/** Puts an analyser before the speakers. The sound itself is Chromium's. */
export function listenToSpeakers(): void {
  const SILENT_DECIBELS = -70
  let analyser: AnalyserNode | undefined
  Object.defineProperty(AudioContext.prototype, 'destination', {
    get(this: AudioContext) {
      analyser = new AnalyserNode(this, { fftSize: 8192, smoothingTimeConstant: 0 })
      analyser.connect(Reflect.get(BaseAudioContext.prototype, 'destination', this))
      return analyser
    },
  })
  window.pitch = () => {
    if (!analyser) return 0
    const levels = new Float32Array(analyser.frequencyBinCount)
    analyser.getFloatFrequencyData(levels)
    const loudest = Math.max(...levels)
    return loudest < SILENT_DECIBELS ? 0 : (levels.indexOf(loudest) * analyser.context.sampleRate) / analyser.fftSize
  }
}
