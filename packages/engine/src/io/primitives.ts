import { decodeText } from '@bale/model'
import { raise } from '../errors.ts'
import { exportWorld } from '../export/export-world.ts'
import type { DecodedImage } from '../host.ts'
import { KILLS, withRuntime, type Primitive, type Primitives } from '../primitives/primitive.ts'
import type { Runtime } from '../runtime.ts'
import { exportPlots } from './export-plots.ts'
import { fromHost } from './folder.ts'
import { describeView } from './images/describe-view.ts'
import { importPatchColors } from './images/import-pcolors.ts'
import { textFilePrimitives } from './text-files/primitives.ts'
import { importWorld } from './world-file/import-world.ts'

function load({ files: { folder } }: Runtime, path: string): Uint8Array {
  return folder.read(folder.locate(path))
}

function save({ files: { folder } }: Runtime, path: string, content: string | Uint8Array): void {
  if (path === '') raise("Can't export to empty pathname.")
  folder.write(folder.locate(path), content)
}

function exporting(contentOf: (runtime: Runtime) => string | Uint8Array): Primitive {
  return withRuntime((runtime, path: string) => save(runtime, path, contentOf(runtime)), { isHeavy: true })
}

function importingImage(use: (runtime: Runtime, image: DecodedImage, bytes: Uint8Array) => void): Primitive {
  const run = (runtime: Runtime, path: string): void => {
    const bytes = load(runtime, path)
    const image = fromHost(() => runtime.host.graphics.decodeImage(bytes), `Can't import ${path}. `)
    use(runtime, image, bytes)
  }
  return withRuntime(run, { isHeavy: true })
}

const exportView = exporting((runtime) => fromHost(() => runtime.host.graphics.viewPng(describeView(runtime))))

export const ioPrimitives: Primitives = {
  ...textFilePrimitives,

  'export-world': exporting(exportWorld),
  'export-plot': withRuntime(
    (runtime, name: string, path: string) =>
      save(runtime, path, exportPlots(runtime, 'plot', [runtime.plots.named(name)])),
    { isHeavy: true },
  ),
  'export-all-plots': exporting((runtime) => {
    if (runtime.plots.all.length === 0) raise('there are no plots to export')
    return exportPlots(runtime, 'plots', runtime.plots.all)
  }),
  'export-output': exporting(({ output }) => output.text),
  'export-view': exportView,
  // The widgets exist only in browsers, so the view is all of the interface that can be pictured.
  'export-interface': exportView,
  '__export-drawing': exporting(({ host }) => fromHost(() => host.graphics.drawingPng())),

  'import-world': withRuntime((runtime, path: string) => importWorld(runtime, decodeText(load(runtime, path)), path), {
    ...KILLS,
    isHeavy: true,
  }),
  'import-pcolors': importingImage(({ world }, image) => importPatchColors(world, image, 'numbers')),
  'import-pcolors-rgb': importingImage(({ world }, image) => importPatchColors(world, image, 'rgb')),
  'import-drawing': importingImage(({ world }, _image, bytes) => world.drawing.mark({ type: 'image', bytes })),
}
