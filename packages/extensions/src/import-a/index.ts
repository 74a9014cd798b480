import {
  command,
  defineExtension,
  nearestColorNumber,
  readDataUrl,
  type Context,
  type ExtensionPrimitive,
} from '@bale/engine/extension'

/** Fits the image to the world. Each patch takes the one pixel at its middle. */
function colorPatches({ world, host }: Context, url: string, asNumbers: boolean): void {
  const { width, height, pixels } = host.graphics.decodeImage(readDataUrl(url))
  const { minPxcor, maxPxcor, minPycor, maxPycor } = world.geometry
  const [columns, rows] = [maxPxcor - minPxcor + 1, maxPycor - minPycor + 1]
  const pixelsPerPatch = Math.max(width / columns, height / rows)
  const left = Math.floor((columns - width / pixelsPerPatch) / 2)
  const top = Math.floor((rows - height / pixelsPerPatch) / 2)
  for (const patch of world.patches.members()) {
    const x = Math.floor((patch.pxcor - minPxcor - left + 0.5) * pixelsPerPatch)
    const y = Math.floor((maxPycor - patch.pycor - top + 0.5) * pixelsPerPatch)
    if (x < 0 || x >= width || y < 0 || y >= height) continue
    const [red, green, blue, alpha] = pixels.subarray((y * width + x) * 4)
    if (alpha > 0) world.set(patch, 'pcolor', asNumbers ? nearestColorNumber(red, green, blue) : [red, green, blue])
  }
}

function importing(about: string, use: (context: Context, text: string) => void): ExtensionPrimitive {
  return command({ inputs: 'string', effect: 'runs-code', about }, use)
}

export default defineExtension({
  name: 'import-a',
  about: 'The import commands, taking the contents of a file in place of its name.',
  primitives: {
    world: importing('Replaces the world with the text of an export.', ({ world }, text) =>
      world.importWorld(text, 'the text'),
    ),
    drawing: importing('Draws the picture in a data: address.', ({ world }, url) =>
      world.draw({ type: 'image', bytes: readDataUrl(url) }),
    ),
    pcolors: importing('Gives the patches NetLogo colours from the picture in a data: address.', (context, url) =>
      colorPatches(context, url, true),
    ),
    'pcolors-rgb': importing('Gives the patches RGB colours from the picture in a data: address.', (context, url) =>
      colorPatches(context, url, false),
    ),
  },
})
