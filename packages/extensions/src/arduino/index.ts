import {
  command,
  defineExtension,
  encodeText,
  fail,
  reporter,
  type Context,
  type ExtensionPrimitives,
} from '@bale/engine/extension'
import * as z from 'zod/mini'
import { Device } from '../common/device.ts'
import { listPrimitives } from '../common/list-primitives.ts'
import { arduinoStatus, type ArduinoMessage, type ArduinoStatus } from './messages.ts'

const WRITES_KEPT = 5
const UNATTACHED: ArduinoStatus = { isOpen: false, values: [], rejected: [] }

interface State {
  /** Newest first. */
  writes: string[]
}
type Arduino = Context<State>

const board = new Device<ArduinoMessage>('arduino')
const statusOf = (context: Arduino): ArduinoStatus => board.status(context, arduinoStatus) ?? UNATTACHED

function requireOpen(context: Arduino): void {
  if (!statusOf(context).isOpen) fail('No serial port is open. Use arduino:open first.')
}

function open(context: Arduino, port: string): void {
  if (statusOf(context).isOpen) fail('A serial port is already open. Use arduino:close first.')
  if (!board.ask(context, { type: 'open', port }, z.boolean())) fail(`There is no serial port called "${port}".`)
}

function close(context: Arduino): void {
  requireOpen(context)
  board.ask(context, { type: 'close' }, z.null())
}

function write(context: Arduino, bytes: Uint8Array, note: string): void {
  requireOpen(context)
  board.send(context, { type: 'write', bytes })
  context.state.writes = [note, ...context.state.writes].slice(0, WRITES_KEPT)
}

const primitives: ExtensionPrimitives<State> = {
  primitives: reporter({ returns: 'list', about: 'The primitives of this extension, with their inputs.' }, () =>
    listPrimitives('arduino', primitives),
  ),
  ports: reporter(
    { returns: 'list', about: 'The serial ports that the teacher has allowed. If there is none, the console asks.' },
    (context) => board.ask(context, { type: 'ports' }, z.array(z.string())) ?? [],
  ),
  open: command({ inputs: 'string', about: 'Opens a serial port at 9600 baud.' }, open),
  close: command({ about: 'Closes the port.' }, close),
  'is-open?': reporter({ returns: 'boolean', about: 'Whether a port is open.' }, (context) => statusOf(context).isOpen),
  get: reporter(
    { inputs: 'string', returns: 'any', about: 'The last value that the board sent under a name, or false.' },
    (context, name: string) => new Map(statusOf(context).values).get(name.toLowerCase()) ?? false,
  ),
  'write-string': command({ inputs: 'string', about: 'Sends text, with nothing after it.' }, (context, text: string) =>
    write(context, encodeText(text), `s:${text}`),
  ),
  'write-int': command({ inputs: 'number', about: 'Sends a whole number, as one byte.' }, (context, number: number) =>
    write(context, Uint8Array.of(number), `i:${Math.trunc(number)}`),
  ),
  'write-byte': command({ inputs: 'number', about: "Sends a number's low eight bits." }, (context, number: number) =>
    write(context, Uint8Array.of(number), `b:${Math.trunc(number)}`),
  ),
  'debug-to-arduino': reporter(
    { returns: 'list', about: 'The last five writes, newest first.' },
    ({ state }) => state.writes,
  ),
  'debug-from-arduino': reporter(
    { returns: 'list', about: 'The last records that could not be read, each with the reason, newest first.' },
    (context) => statusOf(context).rejected,
  ),
}

export default defineExtension<State>({
  name: 'arduino',
  about: "An Arduino on a serial port of the teacher's computer.",
  start: () => ({ writes: [] }),
  primitives,
})
