import { command, defineExtension, fail, reporter } from '@bale/engine/extension'
import { playFile, speakers, type LoadedFiles, type Sound } from './files.ts'
import { DRUMS, INSTRUMENTS } from './names.ts'

const MIDI_MAX = 127

function indexIn(names: string[], kind: 'drum' | 'instrument', name: string): number {
  const index = names.indexOf(name.toUpperCase())
  return index >= 0 ? index : fail(`There is no ${kind} called "${name}". sound:${kind}s lists them.`)
}

const instrumentOf = (name: string): number => indexIn(INSTRUMENTS, 'instrument', name)
const velocityOf = (velocity: number): number => Math.max(0, Math.min(MIDI_MAX, Math.trunc(velocity)))

/** A negative duration holds the note. Library models play keys that are off the keyboard, so those are no error. */
function playNote(context: Sound, delay: number, name: string, key: number, velocity: number, duration: number): void {
  const note = { instrument: instrumentOf(name), key: Math.trunc(key), velocity: velocityOf(velocity) }
  if (note.key < 0 || note.key > MIDI_MAX) return
  speakers.send(context, { type: 'note', ...note, delay, duration: duration < 0 ? null : duration })
}

function stopNotes(context: Sound, instrument: number | null, key: number | null): void {
  speakers.send(context, { type: 'stop-notes', instrument, key })
}

export default defineExtension<LoadedFiles>({
  name: 'sound',
  about: "Notes, drums and sound files, through the teacher's speakers.",
  start: () => new Map(),
  primitives: {
    drums: reporter({ returns: 'list', effect: 'reads', about: 'The names of the 47 drums.' }, () => DRUMS),
    instruments: reporter(
      { returns: 'list', effect: 'reads', about: 'The names of the 128 instruments.' },
      () => INSTRUMENTS,
    ),
    'play-drum': command(
      { inputs: 'string number', about: 'Strikes a drum, with a velocity from 0 to 127.' },
      (context, name: string, velocity: number) =>
        speakers.send(context, { type: 'drum', drum: indexIn(DRUMS, 'drum', name), velocity: velocityOf(velocity) }),
    ),
    'play-note': command(
      {
        inputs: 'string number number number',
        about: 'Plays an instrument, key (60 is middle C) and velocity for some seconds, without waiting.',
      },
      (context, name: string, key: number, velocity: number, duration: number) =>
        playNote(context, 0, name, key, velocity, duration),
    ),
    'play-note-later': command(
      { inputs: 'number string number number number', about: 'As play-note, after a delay in seconds.' },
      playNote,
    ),
    'start-note': command(
      { inputs: 'string number number', about: 'Holds a note of an instrument, key and velocity until it is stopped.' },
      (context, name: string, key: number, velocity: number) => playNote(context, 0, name, key, velocity, -1),
    ),
    'stop-note': command(
      { inputs: 'string number', about: "Lets go of one of an instrument's keys." },
      (context, name: string, key: number) => stopNotes(context, instrumentOf(name), Math.trunc(key)),
    ),
    'stop-instrument': command(
      { inputs: 'string', about: "Lets go of all an instrument's keys." },
      (context, name: string) => stopNotes(context, instrumentOf(name), null),
    ),
    'stop-music': command({ about: 'Stops every note, even those yet to begin.' }, (context) =>
      stopNotes(context, null, null),
    ),

    'play-sound': command(
      { inputs: 'string', about: 'Plays a sound file, without waiting.' },
      (context, path: string) => void playFile(context, path),
    ),
    'play-sound-and-wait': command(
      { inputs: 'string', about: 'Plays a sound file, and waits for its end.' },
      (context, path: string) => context.host.wait(playFile(context, path)),
    ),
    'play-sound-later': command(
      { inputs: 'string number', about: 'Plays a sound file after a delay in seconds.' },
      (context, path: string, delay: number) => void playFile(context, path, { delay }),
    ),
    'loop-sound': command(
      { inputs: 'string', about: 'Plays a sound file over and over, in place of any other that loops.' },
      (context, path: string) => void playFile(context, path, { loops: true }),
    ),
    'stop-sound': command({ about: 'Stops the file that loops.' }, (context) =>
      speakers.send(context, { type: 'stop-loop' }),
    ),
  },
})
