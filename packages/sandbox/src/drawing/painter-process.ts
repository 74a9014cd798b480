/** The painter's entry point. It keeps nothing between jobs, so it can be ended whenever it is idle. */
import { type CanvasGraphics, createCanvasGraphics } from '@bale/graphics'
import type { CallResult } from '../messages.ts'
import { readMarkBatch } from './mark-batch.ts'
import type { DrawingState, PainterJob, PainterServices } from './painter.ts'

const QUEUED_BYTES = 1_000_000

function restore({ shapes, geometry, base, batches }: DrawingState): CanvasGraphics {
  const graphics = createCanvasGraphics({
    turtleShapes: shapes.turtles,
    linkShapes: shapes.links,
    maxQueuedBytes: QUEUED_BYTES,
  })
  if (geometry) graphics.setGeometry(geometry)
  if (base) graphics.draw({ type: 'image', bytes: base })
  for (const batch of batches) for (const mark of readMarkBatch(batch)) graphics.draw(mark)
  return graphics
}

const services: PainterServices = {
  drawingPng: (drawing) => restore(drawing).drawingPng(),
  viewPng: (drawing, view) => restore(drawing).viewPng(view),
  encodeImage: (image, format) => createCanvasGraphics().encodeImage(image, format),
  decodeImage: (bytes) => createCanvasGraphics().decodeImage(bytes),
}

function run({ service, inputs }: PainterJob): CallResult {
  try {
    return { value: Reflect.apply(services[service], undefined, inputs) }
  } catch (error) {
    return { error: (error as Error).message }
  }
}

process.on('message', (job: PainterJob) => {
  process.send?.(run(job))
  // Canvases are large and live outside the heap, which gives the collector no reason to free them.
  globalThis.gc?.()
})
