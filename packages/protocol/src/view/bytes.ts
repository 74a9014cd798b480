const float = new Float64Array(1)
const floatBytes = new Uint8Array(float.buffer)

/** Writes variable-length integers, so that small numbers take one byte. */
export class ByteWriter {
  private bytes = new Uint8Array(1024)
  private length = 0
  private readonly texts = new Map<string, number>()

  /** Any 32 bits. */
  unsigned(value: number): void {
    this.reserve(5)
    const bytes = this.bytes
    let length = this.length
    let rest = value | 0
    while ((rest & ~0x7f) !== 0) {
      bytes[length++] = rest | 0x80
      rest >>>= 7
    }
    bytes[length++] = rest
    this.length = length
  }

  signed(value: number): void {
    this.unsigned((value << 1) ^ (value >> 31))
  }

  float(value: number): void {
    this.reserve(8)
    float[0] = value
    this.bytes.set(floatBytes, this.length)
    this.length += 8
  }

  /** A text is spelled out once per frame; after that its number stands for it. */
  text(value: string): void {
    const known = this.texts.get(value)
    this.unsigned(known ?? this.texts.size)
    if (known !== undefined) return
    this.texts.set(value, this.texts.size)
    this.unsigned(value.length)
    for (let i = 0; i < value.length; i++) this.unsigned(value.charCodeAt(i))
  }

  /** Gives a copy of what was written, and starts afresh. */
  finish(): Uint8Array {
    const written = this.bytes.slice(0, this.length)
    this.length = 0
    this.texts.clear()
    return written
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return
    const larger = new Uint8Array(this.bytes.length * 2)
    larger.set(this.bytes)
    this.bytes = larger
  }
}

/** Reads what a `ByteWriter` wrote. Every method throws if the bytes end too soon. */
export class ByteReader {
  private position = 0
  private readonly texts: string[] = []

  constructor(private readonly bytes: Uint8Array) {}

  unsigned(): number {
    let value = 0
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte()
      value |= (byte & 0x7f) << shift
      if (byte < 0x80) return value >>> 0
    }
  }

  signed(): number {
    const value = this.unsigned()
    return (value >>> 1) ^ -(value & 1)
  }

  float(): number {
    for (let i = 0; i < 8; i++) floatBytes[i] = this.byte()
    return float[0]
  }

  text(): string {
    const index = this.unsigned()
    if (index < this.texts.length) return this.texts[index]
    let text = ''
    for (let left = this.unsigned(); left > 0; left--) text += String.fromCharCode(this.unsigned())
    this.texts.push(text)
    return text
  }

  private byte(): number {
    if (this.position >= this.bytes.length) throw new Error('The view frame is cut short.')
    return this.bytes[this.position++]
  }
}
