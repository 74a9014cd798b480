/** A socket delivers a typed array as a bare buffer. */
export function receivedBytes(sent: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(sent)
}

export async function bytesOfBlob(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer())
}
