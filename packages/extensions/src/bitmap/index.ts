import {
  blankImage,
  command,
  dataUrlOf,
  defineExtension,
  fail,
  formatValue,
  ImageObject,
  readDataUrl,
  reporter,
  stretchImage,
  type Context,
  type DecodedImage,
  type ImageFormat,
  type List,
  type Value,
} from '@bale/engine/extension'

const OPAQUE = 255
const FORMATS = new Map<string, ImageFormat>([
  ['png', 'png'],
  ['jpg', 'jpeg'],
  ['jpeg', 'jpeg'],
  ['gif', 'gif'],
  ['bmp', 'bmp'],
])

function imageOf(value: Value): DecodedImage {
  return value instanceof ImageObject ? value.image : fail(`not a bitmap: ${formatValue(value)}`)
}

function averageColor({ width, height, pixels }: DecodedImage): List {
  const totals = [0, 0, 0]
  for (let at = 0; at < pixels.length; at++) if (at % 4 < 3) totals[at % 4] += pixels[at]
  return totals.map((total) => total / (width * height))
}

/** An opaque image, whose red, green and blue each come from `level`. `at` is where the pixel starts. */
function derived(source: DecodedImage, level: (at: number, channel: number) => number): ImageObject {
  const image = blankImage(source.width, source.height)
  for (let at = 0; at < image.pixels.length; at += 4) {
    for (let channel = 0; channel < 3; channel++) image.pixels[at + channel] = level(at, channel)
    image.pixels[at + 3] = OPAQUE
  }
  return new ImageObject(image)
}

function channelOf(_: Context, bitmap: Value, channel: number): Value {
  if (![0, 1, 2, 3].includes(channel)) fail('The channel must be 0 for alpha, 1 for red, 2 for green or 3 for blue.')
  const image = imageOf(bitmap)
  return derived(image, (at) => image.pixels[at + ((channel + 3) % 4)])
}

function grayscale(_: Context, bitmap: Value): Value {
  const image = imageOf(bitmap)
  const { pixels } = image
  return derived(image, (at) => (77 * pixels[at] + 150 * pixels[at + 1] + 29 * pixels[at + 2] + 128) >> 8)
}

function difference(_: Context, first: Value, second: Value): Value {
  const [a, b] = [imageOf(first), imageOf(second)]
  if (a.width !== b.width || a.height !== b.height) {
    fail(`The images must be of one size, and are ${a.width}x${a.height} and ${b.width}x${b.height}.`)
  }
  return derived(a, (at, channel) => Math.abs(a.pixels[at + channel] - b.pixels[at + channel]))
}

function copyToDrawing({ world, host }: Context, bitmap: Value, x: number, y: number): void {
  const source = imageOf(bitmap)
  const { minPxcor, maxPxcor, minPycor, maxPycor, patchSize } = world.geometry
  // An image on the drawing is scaled to fit, so this one is made as large as the drawing.
  const sheet = blankImage(
    Math.round((maxPxcor - minPxcor + 1) * patchSize),
    Math.round((maxPycor - minPycor + 1) * patchSize),
  )
  const [left, top] = [Math.trunc(x), Math.trunc(y)]
  const firstColumn = Math.max(0, -left)
  const endColumn = Math.min(source.width, sheet.width - left)
  const endRow = firstColumn < endColumn ? Math.min(source.height, sheet.height - top) : 0
  for (let row = Math.max(0, -top); row < endRow; row++) {
    const pixels = source.pixels.subarray((row * source.width + firstColumn) * 4, (row * source.width + endColumn) * 4)
    sheet.pixels.set(pixels, ((top + row) * sheet.width + left + firstColumn) * 4)
  }
  world.draw({ type: 'image', bytes: host.graphics.encodeImage(sheet, 'png') })
}

function exportImage(context: Context, bitmap: Value, path: string): void {
  const ending = /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? 'png'
  const format =
    FORMATS.get(ending) ?? fail(`An image's file name must end in one of: ${[...FORMATS.keys()].join(', ')}.`)
  context.writeFile(path, context.host.graphics.encodeImage(imageOf(bitmap), format))
}

const decoded = ({ host }: Context, bytes: Uint8Array): Value => new ImageObject(host.graphics.decodeImage(bytes))

export default defineExtension({
  name: 'bitmap',
  about: 'Pictures as values: from files or the view, and onto the patches or the drawing.',
  primitives: {
    import: reporter({ inputs: 'string', returns: 'any', about: 'The picture in a file.' }, (context, path: string) =>
      decoded(context, context.readFile(path)),
    ),
    'from-view': reporter({ returns: 'any', about: 'A picture of the view as it is now.' }, (context) =>
      decoded(context, context.world.viewPng()),
    ),
    'from-base64': reporter(
      { inputs: 'string', returns: 'any', about: 'The picture in a data: address.' },
      (context, url: string) => decoded(context, readDataUrl(url)),
    ),
    'to-base64': reporter(
      { inputs: 'any', returns: 'string', about: 'The picture as a PNG in a data: address.' },
      ({ host }, bitmap: Value) => dataUrlOf('image/png', host.graphics.encodeImage(imageOf(bitmap), 'png')),
    ),
    export: command(
      { inputs: 'any string', about: 'Writes a picture to a file, in the format that its name ends with.' },
      exportImage,
    ),

    width: reporter(
      { inputs: 'any', returns: 'number', effect: 'reads', about: 'The width in pixels.' },
      (_, bitmap: Value) => imageOf(bitmap).width,
    ),
    height: reporter(
      { inputs: 'any', returns: 'number', effect: 'reads', about: 'The height in pixels.' },
      (_, bitmap: Value) => imageOf(bitmap).height,
    ),
    'average-color': reporter(
      { inputs: 'any', returns: 'list', about: 'The mean red, green and blue.' },
      (_, bitmap: Value) => averageColor(imageOf(bitmap)),
    ),
    channel: reporter(
      {
        inputs: 'any number',
        returns: 'any',
        about: 'One channel in shades of grey: 0 alpha, 1 red, 2 green, 3 blue.',
      },
      channelOf,
    ),
    'to-grayscale': reporter({ inputs: 'any', returns: 'any', about: 'The picture in shades of grey.' }, grayscale),
    'difference-rgb': reporter(
      { inputs: 'any any', returns: 'any', about: 'A picture of how far two pictures differ, pixel by pixel.' },
      difference,
    ),
    scaled: reporter(
      { inputs: 'any number number', returns: 'any', about: 'The picture stretched to a width and a height.' },
      (_, bitmap: Value, width: number, height: number) =>
        new ImageObject(stretchImage(imageOf(bitmap), width, height)),
    ),

    'copy-to-drawing': command(
      {
        inputs: 'any number number',
        about: 'Puts a picture on the drawing, unscaled, with its top left corner at a pixel.',
      },
      copyToDrawing,
    ),
    'copy-to-pcolors': command(
      {
        inputs: 'any boolean',
        about: 'Colours the patches from a picture: with NetLogo colours if true, and RGB lists if false.',
      },
      ({ world }, bitmap: Value, asNumbers: boolean) =>
        world.importPatchColors(imageOf(bitmap), asNumbers ? 'numbers' : 'rgb'),
    ),
  },
})
