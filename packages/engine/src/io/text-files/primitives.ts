import { raise } from '../../errors.ts'
import { withRuntime, withSelf, type Primitive, type Primitives } from '../../primitives/primitive.ts'
import type { Runtime } from '../../runtime.ts'
import { formatActor, formatValue } from '../../values/format.ts'
import type { Value } from '../../values/value.ts'
import type { Actor } from '../../world/agent.ts'
import { readLiteralFrom } from './read-literal.ts'
import type { TextReader } from './text-reader.ts'

function readerWithMore({ files: { reader } }: Runtime): TextReader {
  return reader.isAtEnd ? raise('The end of file has been reached') : reader
}

function writing(toText: (value: Value) => string): Primitive {
  return withRuntime(({ files }, value: Value) => files.writer.write(toText(value)))
}

/** Reports a path, or false if the user cancels. */
function choosing(type: 'file' | 'new-file' | 'directory'): Primitive {
  return withRuntime(({ host }) => {
    const answer = host.ask({ type })
    return typeof answer === 'string' && answer
  })
}

export const textFilePrimitives: Primitives = {
  'file-open': withRuntime(({ files }, path: string) => files.open(path)),
  'file-flush': withRuntime(({ files }) => files.flush()),
  'file-close': withRuntime(({ files }) => files.close()),
  'file-close-all': withRuntime(({ files }) => files.closeAll()),
  'file-delete': withRuntime(({ files }, path: string) => files.delete(path)),
  'file-exists?': withRuntime(({ files: { folder } }, path: string) => folder.exists(folder.locate(path))),

  'file-at-end?': withRuntime(({ files }) => files.reader.isAtEnd),
  'file-read': withRuntime((runtime) => readLiteralFrom(readerWithMore(runtime), runtime)),
  'file-read-line': withRuntime((runtime) => readerWithMore(runtime).readLine()),
  'file-read-characters': withRuntime((runtime, count: number) => readerWithMore(runtime).readCharacters(count)),

  'file-print': writing((value) => `${formatValue(value)}\n`),
  'file-type': writing((value) => formatValue(value)),
  'file-write': writing((value) => ` ${formatValue(value, 'readable')}`),
  'file-show': withSelf(({ files }, self: Actor, value: Value) => {
    files.writer.write(`${formatActor(self)}: ${formatValue(value, 'readable')}\n`)
  }),

  'set-current-directory': withRuntime(({ files: { folder } }, path: string) => {
    folder.directory = folder.locate(path)
  }),
  __mkdir: withRuntime(({ files: { folder } }, path: string) => folder.makeFolder(folder.locate(path))),

  'user-file': choosing('file'),
  'user-new-file': choosing('new-file'),
  'user-directory': choosing('directory'),
}
