import { ModelFileError } from './errors.ts'

/** What people open by mistake, told by how it starts. */
const OTHER_KINDS: [start: RegExp, description: string][] = [
  [/^\s*$/, 'it is empty'],
  [/^%PDF-/, 'it is a PDF document'],
  [/^(.PNG|GIF8[79]a)|^.{0,10}(JFIF|Exif)\0/su, 'it is a picture'],
  [/^\{\\rtf/, 'it was saved as rich text. Save it as plain text'],
  [/^\s*<(!doctype html|html)/i, 'it is a web page. Download the model file itself, not the page that shows it'],
  [/^"?export-(world|plots?) data/, 'it holds data exported from a model'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer that stands in for the real file'],
  [/\0/, 'it holds binary data'],
]

export function refuseOtherKindsOfFile(text: string): void {
  const start = text.trimStart().slice(0, 1000)
  const kind = OTHER_KINDS.find(([pattern]) => pattern.test(start))
  if (kind) throw new ModelFileError(`This is not a NetLogo model: ${kind[1]}.`)
}
