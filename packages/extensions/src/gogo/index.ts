import {
  command,
  defineExtension,
  describeValue,
  fail,
  reporter,
  type Context,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type List,
  type Value,
} from '@bale/engine/extension'
import { Device } from '../common/device.ts'
import { listPrimitives } from '../common/list-primitives.ts'
import { gogoStatus, REPORT_BYTES, type GogoMessage, type GogoStatus } from './messages.ts'

const SENSORS = [1, 2, 3, 4, 5, 6, 7, 8]
const PORTS = ['a', 'b', 'c', 'd']
const MODELS = ['gogo', 'gogo6']
const WANTED: GogoMessage = { type: 'wanted' }

const board = new Device<GogoMessage>('gogo')

function statusOf(context: Context): GogoStatus {
  board.show(context, 'offer', WANTED)
  return board.status(context, gogoStatus) ?? { boards: 0, report: [] }
}

function padded(bytes: readonly number[]): Uint8Array {
  const report = new Uint8Array(REPORT_BYTES)
  report.set(bytes.slice(0, REPORT_BYTES))
  return report
}

function write(context: Context, bytes: readonly number[]): void {
  if (statusOf(context).boards > 0) board.send(context, { type: 'write', bytes: padded(bytes) })
}

const writing = (bytes: number[], about: string): ExtensionPrimitive =>
  command({ about }, (context) => write(context, bytes))

function readSensors(context: Context): number[] {
  const report = new DataView(padded(statusOf(context).report).buffer)
  return SENSORS.map((sensor) => report.getInt16(2 * sensor - 1))
}

function readSensor(context: Context, sensor: number): number {
  return readSensors(context)[Math.trunc(sensor) - 1] ?? fail(`There is no sensor ${sensor}. They run from 1 to 8.`)
}

function maskOf(names: List): number {
  return names.reduce<number>((mask, name) => {
    const port = typeof name === 'string' ? PORTS.indexOf(name.charAt(0).toLowerCase()) : -1
    if (port < 0) fail(`The ports are "a", "b", "c" and "d", but got ${describeValue(name)}.`)
    return mask | (1 << port)
  }, 0)
}

function byteOf(item: Value): number {
  return typeof item === 'number' ? item : fail(`A byte must be a number, but got ${describeValue(item)}.`)
}

const primitives: ExtensionPrimitives = {
  primitives: reporter({ returns: 'list', about: 'The primitives of this extension, with their inputs.' }, () =>
    listPrimitives('gogo', primitives),
  ),
  init: command(
    { inputs: 'string', about: 'Names the kind of board, "gogo" or "gogo6". Both are read in the same way.' },
    (context, model: string) => {
      if (!MODELS.includes(model.toLowerCase())) fail(`The board must be "gogo" or "gogo6", but got "${model}".`)
      board.show(context, 'offer', WANTED)
    },
  ),
  'howmany-gogos': reporter(
    { returns: 'number', about: 'How many boards the teacher has connected.' },
    (context) => statusOf(context).boards,
  ),

  'read-sensors': reporter({ returns: 'list', about: 'The readings of all eight sensors.' }, readSensors),
  'read-sensor': reporter({ inputs: 'number', returns: 'number', about: 'The reading of sensor 1 to 8.' }, readSensor),
  'read-all': reporter({ returns: 'list', about: "The 64 bytes of the board's last report, in hex." }, (context) =>
    Array.from(padded(statusOf(context).report), (byte) => byte.toString(16).toUpperCase().padStart(2, '0')),
  ),

  'talk-to-output-ports': command(
    { inputs: 'list', about: 'Chooses the ports, out of "a" to "d", that later commands act on.' },
    (context, names: List) => write(context, [0, 7, maskOf(names)]),
  ),
  'output-port-on': writing([0, 2, 0, 1], 'Switches the chosen ports on.'),
  'output-port-off': writing([0, 2, 0, 0], 'Switches the chosen ports off.'),
  'output-port-clockwise': writing([0, 3, 0, 1], 'Makes motors on the chosen ports turn clockwise.'),
  'output-port-counterclockwise': writing([0, 3, 0, 0], 'Makes motors on the chosen ports turn counterclockwise.'),
  'set-output-port-power': command(
    { inputs: 'number', about: 'Sets the power of the chosen ports, from 0 to 100.' },
    (context, power: number) => write(context, [0, 6, 0, 0, power]),
  ),
  'talk-to-servos': command(
    { inputs: 'list', about: 'Chooses the servos, out of "a" to "d", that set-servo acts on.' },
    (context, names: List) => write(context, [0, 14, maskOf(names)]),
  ),
  'set-servo': command(
    { inputs: 'number', about: 'Sets the pulse width, and so the position, of the chosen servos.' },
    (context, width: number) => write(context, [0, 9, 0, 0, width]),
  ),
  led: command({ inputs: 'number', about: "Switches the board's light on with 1, else off." }, (context, on: number) =>
    write(context, [0, 10, 0, on === 1 ? 1 : 0]),
  ),
  beep: writing([0, 11], 'Makes the board beep.'),
  'send-bytes': command({ inputs: 'list', about: 'Sends up to 64 bytes as one report.' }, (context, bytes: List) =>
    write(context, bytes.map(byteOf)),
  ),
}

export default defineExtension({
  name: 'gogo',
  about: "A GoGo board's sensors and motors, on a USB port of the teacher's computer.",
  primitives,
})
