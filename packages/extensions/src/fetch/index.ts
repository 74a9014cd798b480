import {
  command,
  dataUrlOf,
  decodeText,
  defineExtension,
  detectEncoding,
  fail,
  readDataUrl,
  reporter,
  type AnonymousProcedure,
  type Context,
  type ExtensionPrimitives,
  type Outcome,
} from '@bale/engine/extension'

/** By the first bytes of the file. */
const MEDIA_TYPES: [start: string, type: string][] = [
  ['\x89PNG', 'image/png'],
  ['\xff\xd8', 'image/jpeg'],
  ['GIF8', 'image/gif'],
  ['BM', 'image/bmp'],
]

function contentsOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4))
  const imageType = MEDIA_TYPES.find(([mark]) => start.startsWith(mark))?.[1]
  const { name, isGuess } = detectEncoding(bytes)
  const isText = !isGuess && !(imageType && bytes.includes(0))
  return isText ? decodeText(bytes, name) : dataUrlOf(imageType ?? 'application/octet-stream', bytes)
}

function fromFile(context: Context, path: string): string {
  return contentsOf(context.readFile(path))
}

function fromUrl(context: Context, url: string): string {
  if (/^data:[^,]*;base64,/i.test(url)) return contentsOf(readDataUrl(url))
  if (/^file:/i.test(url)) return fromFile(context, decodeURIComponent(url.replace(/^file:(\/\/(localhost)?)?/i, '')))
  if (!/^https?:\/\//i.test(url)) fail(`The address must start with http:, https:, file: or data:, and is ${url}`)
  if (context.host.download) return contentsOf(context.host.download(url))
  const name = decodeURIComponent(
    url
      .replace(/[?#].*/s, '')
      .split('/')
      .at(-1)!,
  )
  if (name !== '' && context.fileExists(name)) return fromFile(context, name)
  return fail(
    `A model on a server cannot reach the network. Add what is at ${url} to the model's files, under the same name.`,
  )
}

function fromChosenFile(context: Context): string | false {
  const path = context.host.ask({ type: 'file' })
  return typeof path === 'string' && fromFile(context, path)
}

function bothForms(
  name: string,
  source: string,
  read: (context: Context, place: string) => string,
): ExtensionPrimitives {
  return {
    [name]: reporter(
      { inputs: 'string', returns: 'string', about: `The contents of ${source}: its text, or else a data: address.` },
      read,
    ),
    [`${name}-async`]: command(
      { inputs: 'string anon-command', about: `Runs a command on the contents of ${source}.` },
      (context, place: string, use: AnonymousProcedure<Outcome>) => void context.run(use, [read(context, place)]),
    ),
  }
}

export default defineExtension({
  name: 'fetch',
  about: 'The whole contents of a file or an address, as a string.',
  primitives: {
    ...bothForms('file', 'a file', fromFile),
    ...bothForms('url', 'an address', fromUrl),
    'user-file': reporter(
      { returns: 'string|boolean', about: 'The contents of a file that the user chooses, or false.' },
      fromChosenFile,
    ),
    'user-file-async': command(
      { inputs: 'anon-command', about: 'Runs a command on the contents of a file that the user chooses, or on false.' },
      (context, use: AnonymousProcedure<Outcome>) => void context.run(use, [fromChosenFile(context)]),
    ),
  },
})
