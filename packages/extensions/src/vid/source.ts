/** The camera or the movie. It lives in the console, which tells its status. */
import { fail, type Context } from '@bale/engine/extension'
import * as z from 'zod/mini'
import { Device } from '../common/device.ts'
import { vidStatus, type FrameSize, type SourceMessage, type VidMessage, type VidStatus } from './messages.ts'

const NO_SOURCE = 'vid: no selected source'

export const video = new Device<VidMessage>('vid')

export const statusOf = (context: Context): VidStatus => video.status(context, vidStatus) ?? 'inactive'

export function cameraNames(context: Context): string[] {
  return video.ask(context, { type: 'cameras' }, z.array(z.string())) ?? []
}

function requireCameras(context: Context): string[] {
  const names = cameraNames(context)
  return names.length > 0 ? names : fail('vid: no cameras found')
}

export function openCamera(context: Context, name?: string): void {
  const names = requireCameras(context)
  const index = name === undefined ? 0 : names.indexOf(name)
  if (index < 0) fail(`vid: camera "${name}" not found`)
  video.ask(context, { type: 'open-camera', index }, z.null())
}

export function selectCamera(context: Context): void {
  const choices = requireCameras(context)
  const index = choices.length === 1 ? 0 : context.host.ask({ type: 'one-of', text: 'Which camera?', choices })
  if (typeof index === 'number') video.ask(context, { type: 'open-camera', index }, z.null())
}

function playBytes(context: Context, bytes: Uint8Array): void {
  const isSupported = video.ask(context, { type: 'open-movie', bytes }, z.boolean())
  if (isSupported === null) fail('vid: a movie can be opened only while a console is open')
  if (!isSupported) fail('vid: format not supported')
}

export function openMovie(context: Context, path: string): void {
  if (!context.fileExists(path)) fail('vid: no movie found')
  playBytes(context, context.readFile(path))
}

export function selectMovie(context: Context): void {
  const path = context.host.ask({ type: 'file' })
  if (typeof path === 'string') openMovie(context, path)
}

export function refuseRemoteMovie(_: Context, url: string): never {
  if (!/^(https?|ftp):/i.test(url)) fail('vid: protocol not supported')
  fail("vid: a room cannot reach the network. Add the movie to the model's files, and use vid:movie-open")
}

/** Reports false if the source cannot do it. */
export function control(context: Context, message: SourceMessage): boolean {
  if (statusOf(context) === 'inactive') fail(NO_SOURCE)
  return video.ask(context, message, z.boolean()) ?? fail(NO_SOURCE)
}

export function capturePng(context: Context, size: FrameSize | null): Uint8Array {
  if (statusOf(context) === 'inactive') fail(NO_SOURCE)
  return video.askBytes(context, { type: 'capture', size }) ?? fail(NO_SOURCE)
}
