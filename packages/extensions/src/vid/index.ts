import { command, defineExtension, fail, ImageObject, reporter } from '@bale/engine/extension'
import * as z from 'zod/mini'
import { interfacePng, record, saveRecording, startRecorder, type Recorder } from './recorder.ts'
import { sizeOf } from './size.ts'
import {
  cameraNames,
  capturePng,
  control,
  openCamera,
  openMovie,
  refuseRemoteMovie,
  selectCamera,
  selectMovie,
  statusOf,
  video,
} from './source.ts'

const OPTIONAL_SIZE = { inputs: 'number*', defaultArity: 0, minArity: 0 }

export default defineExtension<Recorder>({
  name: 'vid',
  about: "Pictures from the teacher's camera or a movie, and movies of the view.",
  start: () => ({ recording: null }),
  primitives: {
    'camera-names': reporter({ returns: 'list', about: "The cameras on the teacher's computer." }, cameraNames),
    'camera-open': command(
      { inputs: 'string*', defaultArity: 0, minArity: 0, about: 'Makes the first camera, or a named one, the source.' },
      openCamera,
    ),
    'camera-select': command({ about: 'Asks which camera is to be the source.' }, selectCamera),
    'movie-open': command({ inputs: 'string', about: 'Makes a movie file the source, stopped.' }, openMovie),
    'movie-select': command({ about: 'Asks which movie file is to be the source.' }, selectMovie),
    'movie-open-remote': command(
      { inputs: 'string', about: 'An error, since a room cannot reach the network.' },
      refuseRemoteMovie,
    ),
    close: command(
      { about: 'Closes the source, if there is one.' },
      (context) => void video.ask(context, { type: 'close' }, z.null()),
    ),
    start: command({ about: 'Plays the source.' }, (context) => void control(context, { type: 'start' })),
    stop: command({ about: 'Holds the source at its picture.' }, (context) => void control(context, { type: 'stop' })),
    status: reporter({ returns: 'string', about: 'The source: "inactive", "stopped" or "playing".' }, statusOf),
    'set-time': command({ inputs: 'number', about: 'Moves a movie to a second.' }, (context, seconds: number) => {
      if (!control(context, { type: 'set-time', seconds })) fail('vid: invalid time')
    }),
    'capture-image': reporter(
      { ...OPTIONAL_SIZE, returns: 'any', about: "The source's picture as a bitmap, at a width and height if given." },
      (context, ...size: number[]) =>
        new ImageObject(context.host.graphics.decodeImage(capturePng(context, sizeOf(size)))),
    ),
    'show-player': command(
      { ...OPTIONAL_SIZE, about: 'Shows the source in a panel, at a width and height if given.' },
      (context, ...size: number[]) => video.send(context, { type: 'show-player', size: sizeOf(size) }),
    ),
    'hide-player': command({ about: 'Hides that panel.' }, (context) => video.send(context, { type: 'hide-player' })),

    'start-recorder': command(
      { ...OPTIONAL_SIZE, about: 'Begins a recording, of a width and height or as large as its first frame.' },
      (context, ...size: number[]) => startRecorder(context, sizeOf(size)),
    ),
    'record-view': command({ about: 'Adds the view as a frame.' }, (context) =>
      record(context, () => context.world.viewPng()),
    ),
    'record-interface': command({ about: 'Adds the Interface tab as a frame.' }, (context) =>
      record(context, () => interfacePng(context)),
    ),
    'record-source': command({ about: "Adds the source's picture as a frame." }, (context) =>
      record(context, () => capturePng(context, null)),
    ),
    'recorder-status': reporter(
      { returns: 'string', about: 'The recorder: "inactive" or "recording".' },
      ({ state }) => (state.recording ? 'recording' : 'inactive'),
    ),
    'reset-recorder': command({ about: 'Throws the recording away.' }, ({ state }) => void (state.recording = null)),
    'save-recording': command({ inputs: 'string', about: 'Ends the recording, and writes an MP4.' }, saveRecording),
  },
})
