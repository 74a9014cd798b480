import { fail, type Context } from '@bale/engine/extension'
import * as z from 'zod/mini'
import { Device } from '../common/device.ts'
import type { SoundMessage } from './messages.ts'

export const speakers = new Device<SoundMessage>('sound')

/** By path, the files that a page has been given. */
export type LoadedFiles = Map<string, { page: number; bytes: Uint8Array; seconds: number }>
export type Sound = Context<LoadedFiles>

/** Gives the sound's length in seconds, or 0 if there is no console to play it. */
export function playFile(context: Sound, path: string, { delay = 0, loops = false } = {}): number {
  if (!context.fileExists(path)) fail(`There is no sound file called ${path}.`)
  const seconds = load(context, path)
  if (seconds !== null) speakers.send(context, { type: 'play-file', path, delay, loops })
  return seconds ?? 0
}

function load(context: Sound, path: string): number | null {
  const page = context.host.browser?.page
  if (!page) return null
  const bytes = context.readFile(path)
  const loaded = context.state.get(path)
  if (loaded?.page === page && areSame(loaded.bytes, bytes)) return loaded.seconds
  const seconds = speakers.ask(context, { type: 'load', path, bytes }, z.number().check(z.gte(0)))
  if (seconds !== null) context.state.set(path, { page, bytes, seconds })
  return seconds
}

function areSame(first: Uint8Array, second: Uint8Array): boolean {
  return first.length === second.length && first.every((byte, at) => byte === second[at])
}
