import { STORED_CDATA_END } from './read.ts'

/** An attribute that is null or undefined is left out. */
export type Attributes = Record<string, string | number | boolean | null | undefined>

/** An element to write, or XML that is written already. */
export type Markup = { name: string; attributes: Attributes; content: string | Markup[] } | { verbatim: string }

export function element(name: string, attributes: Attributes = {}, content: string | Markup[] = ''): Markup {
  return { name, attributes, content }
}

/** No element at all when it would be empty. */
export function elementIfAny(name: string, content: string | Markup[]): Markup[] {
  return content.length === 0 ? [] : [element(name, {}, content)]
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
const UNWRITABLE = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** NetLogo 7 writes text with markup characters in it as CDATA; NetLogo 6 uses entities. */
export function writeXml(markup: Markup, style: 'cdata' | 'entities', indent = ''): string {
  if ('verbatim' in markup) return indent + markup.verbatim
  const { name, attributes, content } = markup
  const start = `${indent}<${name}${writeAttributes(attributes)}`
  if (content.length === 0) return `${start}/>`
  if (typeof content === 'string') return `${start}>${writeText(content, style)}</${name}>`
  const children = content.map((child) => writeXml(child, style, `${indent}  `))
  return `${start}>\n${children.join('\n')}\n${indent}</${name}>`
}

function writeAttributes(attributes: Attributes): string {
  let text = ''
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined) text += ` ${name}="${withEntities(String(value), /[&<>"\n\r\t]/g)}"`
  }
  return text
}

function writeText(text: string, style: 'cdata' | 'entities'): string {
  // Bare white space would be read as empty, and a CR in CDATA as LF.
  const wantsCdata = text.trim() === '' || (style === 'cdata' && /[&<>]/.test(text))
  if (!wantsCdata || text.includes('\r')) return withEntities(text, /[&<>\r]/g)
  return `<![CDATA[${writable(text).replaceAll(']]>', STORED_CDATA_END)}]]>`
}

function withEntities(text: string, special: RegExp): string {
  return writable(text).replace(special, (character) => ENTITIES[character])
}

function writable(text: string): string {
  return text.replace(UNWRITABLE, ' ')
}
