// Browsers, workers and Node all have these; the language's own typings do not.
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { encoding: string; decode(bytes?: Uint8Array, options?: { stream: boolean }): string }
declare const TextEncoder: new () => { encode(text: string): Uint8Array }
declare function atob(base64: string): string
declare function btoa(binary: string): string

/** The upper half of DOS's code page 850, which TextDecoder lacks. Windows still uses it in zips and some CSV files. */
const IBM850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0'

/** UTF-8, with no byte-order mark. */
export function encodeText(text: string): Uint8Array {
  return new TextEncoder().encode(text)
}

/** Null if the text is not base64. */
export function decodeBase64(text: string): Uint8Array | null {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0))
  } catch {
    return null
  }
}

export function encodeBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return true
  } catch {
    return false
  }
}

export function isKnownEncoding(name: string): boolean {
  try {
    decodeAs(new Uint8Array(), name)
    return true
  } catch {
    return false
  }
}

/** Bytes that the encoding has no character for become U+FFFD. */
export function decodeAs(bytes: Uint8Array, name: string): string {
  if (name === 'utf-32le' || name === 'utf-32be') return decodeUtf32(bytes, name === 'utf-32le')
  if (name === 'ibm850')
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : IBM850[byte - 0x80])).join('')
  const decoder = new TextDecoder(name)
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes)
  // Unless it streams, Node reads Windows-1252 as Latin-1, which loses curly quotes, dashes and the euro sign.
  return decoder.decode(bytes, { stream: true })
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let text = ''
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const codePoint = view.getUint32(offset, isLittleEndian)
    text += codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\uFFFD'
  }
  return text
}
