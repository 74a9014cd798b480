import type { Resource } from './model.ts'
import { decodeBase64, encodeText } from './text/decoders.ts'

const TEXT_EXTENSIONS = new Set('asc csv geojson gml graphml json md nlogo nlogox nls prj py r tsv txt xml'.split(' '))

/** A bundled resource as the file that it was made from. */
export function resourceFile({ name, extension, content }: Resource): [name: string, bytes: Uint8Array] {
  const hasExtension = extension === '' || name.toLowerCase().endsWith(`.${extension.toLowerCase()}`)
  const binary = TEXT_EXTENSIONS.has(extension.toLowerCase()) ? null : decodeBase64(content)
  return [hasExtension ? name : `${name}.${extension}`, binary ?? encodeText(content)]
}
