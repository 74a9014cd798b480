import { parseXml, XmlCdata, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml'
import { ModelFileError, quoteForMessage } from '../errors.ts'
import { fileLimits } from '../limits.ts'
import { LineIndex } from '../text/lines.ts'
import { requireInteger, requireNumber } from '../text/numbers.ts'
import { valueSpelled } from '../text/spellings.ts'

/** NetLogo stores `]]>` inside CDATA with this private character in the middle. */
export const STORED_CDATA_END = ']]\uE000>'

interface XmlSource {
  text: string
  lineAt(offset: number): number
}

/** Parses a document that starts on `firstLine` of its file. Entities that it declares are never expanded. */
export function readXml(text: string, firstLine = 1): Element {
  const lines = new LineIndex(text)
  const source: XmlSource = { text, lineAt: (offset) => firstLine + lines.lineAt(offset) - 1 }
  // A declaration must come first in XML, but people leave blank lines above it.
  const parseable = text.replace(/^\s+<\?xml\s[^>]*>/, (start) => start.replace(/\S/g, ' '))
  try {
    const { root } = parseXml(parseable, { includeOffsets: true, preserveCdata: true })
    if (!root) throw new ModelFileError('The XML holds no element.', firstLine)
    return new Element(root, source, 0)
  } catch (error) {
    if (error instanceof RangeError) throw nestedTooDeep(firstLine)
    if (!(error instanceof XmlError)) throw error
    const problem = error.message.split(' (line ')[0].slice(0, 200)
    throw new ModelFileError(`The XML is malformed: ${problem}.`, firstLine + error.line - 1)
  }
}

function nestedTooDeep(line: number): ModelFileError {
  return new ModelFileError(`The XML is nested more than ${fileLimits.nesting} deep.`, line)
}

/** An element whose attributes are read by type. One with a `fallback` may be missing; one without is required. */
export class Element {
  readonly name: string
  readonly children: Element[]
  readonly line: number
  /** Where the element starts in the document. */
  readonly offset: number
  /** The element as written, tags included. */
  readonly markup: string
  private readonly node: XmlElement
  private readonly unread: Map<string, string>

  constructor(node: XmlElement, source: XmlSource, depth: number) {
    this.node = node
    this.name = node.name
    this.offset = node.start
    this.line = source.lineAt(node.start)
    this.markup = source.text.slice(node.start, node.end)
    this.unread = new Map(Object.entries(node.attributes))
    if (depth > fileLimits.nesting) throw nestedTooDeep(this.line)
    const elements = node.children.filter((child) => child instanceof XmlElement)
    this.children = elements.map((child) => new Element(child, source, depth + 1))
  }

  /** Not trimmed; but bare white space counts as empty. */
  get text(): string {
    const parts = this.node.children.filter((child) => child instanceof XmlText)
    const text = parts.map((part) => part.text).join('')
    if (text.trim() === '' && !parts.some((part) => part instanceof XmlCdata)) return ''
    return text.replaceAll(STORED_CDATA_END, ']]>')
  }

  child(name: string): Element | undefined {
    return this.children.find((child) => child.name === name)
  }

  all(name: string): Element[] {
    return this.children.filter((child) => child.name === name)
  }

  childText(name: string): string {
    return this.child(name)?.text ?? ''
  }

  optional(attribute: string): string | null {
    this.unread.delete(attribute)
    return Object.hasOwn(this.node.attributes, attribute) ? this.node.attributes[attribute] : null
  }

  string(attribute: string): string {
    return this.optional(attribute) ?? this.fail(`lacks its ${attribute} attribute`)
  }

  number(attribute: string, fallback?: number): number {
    if (fallback !== undefined && this.optional(attribute) === null) return fallback
    return requireNumber(this.string(attribute), `The ${attribute} of <${this.name}>`, this.line)
  }

  integer(attribute: string, fallback?: number): number {
    if (fallback !== undefined && this.optional(attribute) === null) return fallback
    return requireInteger(this.string(attribute), `The ${attribute} of <${this.name}>`, this.line)
  }

  /** The value whose spelling in `spellings` the attribute holds. */
  oneOf<T>(attribute: string, spellings: ReadonlyMap<string, T>, fallback?: T): T {
    if (fallback !== undefined && this.optional(attribute) === null) return fallback
    const text = this.string(attribute)
    const expected = [...spellings.keys()].join(', ')
    const value = valueSpelled(text, spellings)
    return value ?? this.fail(`has ${attribute}=${quoteForMessage(text)}, which must be one of ${expected}`)
  }

  flag(attribute: string, fallback?: boolean): boolean {
    return this.oneOf(attribute, FLAGS, fallback)
  }

  /** The attributes that nothing has asked for yet. */
  unreadAttributes(): Record<string, string> {
    return Object.fromEntries(this.unread)
  }

  fail(problem: string): never {
    throw new ModelFileError(`<${this.name}> ${problem}.`, this.line)
  }
}

const FLAGS = new Map([
  ['true', true],
  ['false', false],
])
