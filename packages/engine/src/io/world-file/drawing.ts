import { decodeBase64 } from '@bale/model'
import { Picture } from '@bale/paint'
import { raise } from '../../errors.ts'
import { fromHost } from '../folder.ts'
import type { Importer } from './importer.ts'
import type { Row } from './rows.ts'
import { numberIn } from './table.ts'

const DATA_URL_START = /^data:image\/\w+;base64/

/** The DRAWING section: the patch size, then the picture. */
export function importDrawing(importer: Importer, [sizeRow, ...dataRows]: Row[]): void {
  const { world, host } = importer.runtime
  try {
    const patchSize = numberIn(sizeRow.cells[0]) ?? 0
    if (patchSize <= 0) raise('It does not start with a patch size.')
    world.setPatchSize(patchSize)
    // Commas, inside the cells or between them, are no part of the data.
    const data = dataRows
      .flatMap((row) => row.cells)
      .join('')
      .replaceAll(',', '')
    if (data === '') return
    const bytes = DATA_URL_START.test(data)
      ? decodeBase64(data.replace(DATA_URL_START, ''))
      : bitmapOf(data, new Picture(world.geometry))
    if (!bytes) raise('Its data is damaged or cut short.')
    fromHost(() => host.graphics.decodeImage(bytes))
    world.drawing.mark({ type: 'image', bytes })
  } catch (error) {
    importer.warnOf(error, 'The drawing is left out.', sizeRow.line)
  }
}

const FILE_HEADER_BYTES = 14
const INFO_HEADER_BYTES = 108
const BIT_FIELDS = 3
const ARGB_MASKS = [0xff0000, 0xff00, 0xff, 0xff000000]

/** Before NetLogo 6.1 a drawing was raw pixels in hexadecimal. A BMP file is the least that makes an image of them. */
function bitmapOf(hex: string, { width, height }: Picture): Uint8Array | null {
  const digitsPerPixel = hex.length / (width * height)
  if ((digitsPerPixel !== 8 && digitsPerPixel !== 16) || /[^\da-f]/i.test(hex)) return null
  const pixelsStart = FILE_HEADER_BYTES + INFO_HEADER_BYTES
  const bytes = new Uint8Array(pixelsStart + width * height * 4)
  const view = new DataView(bytes.buffer)
  const onePlaneOf32Bits = 1 | (32 << 16)
  // A negative height puts the top row first.
  const header = [
    bytes.length,
    0,
    pixelsStart,
    INFO_HEADER_BYTES,
    width,
    -height,
    onePlaneOf32Bits,
    BIT_FIELDS,
    0,
    0,
    0,
    0,
    0,
    ...ARGB_MASKS,
  ]
  bytes.set([0x42, 0x4d])
  header.forEach((word, index) => view.setInt32(2 + index * 4, word, true))
  for (let pixel = 0; pixel < width * height; pixel++) {
    const digits = hex.slice(pixel * digitsPerPixel, (pixel + 1) * digitsPerPixel)
    view.setInt32(pixelsStart + pixel * 4, parseInt(digitsPerPixel === 8 ? digits : narrowed(digits), 16), true)
  }
  return bytes
}

/** The oldest files give red, green, blue and alpha four digits each; later ones give ARGB two each. */
function narrowed(digits: string): string {
  return digits.slice(14, 16) + digits.slice(2, 4) + digits.slice(6, 8) + digits.slice(10, 12)
}
