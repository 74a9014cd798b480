/** Frames stay here until they are saved, so a recording outlasts the console's page and needs none. */
import { fail, stretchImage, type Context } from '@bale/engine/extension'
import * as z from 'zod/mini'
import type { FrameSize } from './messages.ts'
import { motionJpeg } from './motion-jpeg.ts'
import { video } from './source.ts'

const FRAMES_PER_SECOND = 25
const FRAMES_PER_MESSAGE = 10
const MOST_MEGABYTES = 200

interface Recording {
  /** Null for the size of the first frame. */
  size: FrameSize | null
  pngs: Uint8Array[]
  byteCount: number
}

export interface Recorder {
  recording: Recording | null
}
type Vid = Context<Recorder>

const recordingOf = ({ state }: Vid): Recording => state.recording ?? fail('vid: recorder not started')

export function startRecorder({ state }: Vid, size: FrameSize | null): void {
  if (state.recording) fail('vid: recorder already started')
  state.recording = { size, pngs: [], byteCount: 0 }
}

export function record(context: Vid, takePng: () => Uint8Array): void {
  const recording = recordingOf(context)
  if (recording.byteCount > MOST_MEGABYTES * 2 ** 20) {
    fail(`vid: the recording has reached ${MOST_MEGABYTES} MB. Save it, and start another`)
  }
  const png = takePng()
  recording.pngs.push(png)
  recording.byteCount += png.length
}

export function interfacePng(context: Vid): Uint8Array {
  const png = video.askBytes(context, { type: 'picture-interface', viewPng: context.world.viewPng() })
  return png ?? fail('vid: export interface not supported')
}

/** If it fails, the recording is still there. */
export function saveRecording(context: Vid, path: string): void {
  const recording = recordingOf(context)
  const { pngs } = recording
  if (pngs.length === 0) fail('vid: no frames recorded')
  const { width, height } = recording.size ?? context.host.graphics.decodeImage(pngs[0])
  const movie = encodeInConsole(context, pngs, { width, height }) ?? encodeHere(context, pngs, { width, height })
  context.writeFile(/\.mp4$/i.test(path) ? path : `${path}.mp4`, movie)
  context.state.recording = null
}

function encodeInConsole(context: Vid, pngs: Uint8Array[], size: FrameSize): Uint8Array | null {
  const page = context.host.browser?.page
  if (!video.ask(context, { type: 'begin-movie', size, framesPerSecond: FRAMES_PER_SECOND }, z.boolean())) return null
  for (let first = 0; first < pngs.length; first += FRAMES_PER_MESSAGE) {
    video.ask(context, { type: 'add-frames', pngs: pngs.slice(first, first + FRAMES_PER_MESSAGE) }, z.null())
    if (context.host.browser?.page !== page) return null
  }
  return video.askBytes(context, { type: 'end-movie' })
}

function encodeHere({ host }: Vid, pngs: Uint8Array[], size: FrameSize): Uint8Array {
  const jpegs = pngs.map((png) => {
    host.poll()
    const image = host.graphics.decodeImage(png)
    const fits = image.width === size.width && image.height === size.height
    return host.graphics.encodeImage(fits ? image : stretchImage(image, size.width, size.height), 'jpeg')
  })
  return motionJpeg(jpegs, size, FRAMES_PER_SECOND)
}
