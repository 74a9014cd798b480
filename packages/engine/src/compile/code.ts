/** What a `js` template takes. Anything but code, a number, a boolean or null is passed in a table, never as text. */
export type Embedded = Code | number | boolean | null | string | object | symbol

class Constant {
  constructor(readonly value: unknown) {}
}

/** A piece of generated JavaScript. It is made only by the builders here, so a model's own text can never be in it. */
export class Code {
  private constructor(
    private readonly parts: readonly (string | Code | Constant)[],
    private readonly isIdentifier = false,
  ) {}

  static template(strings: TemplateStringsArray, values: readonly Embedded[]): Code {
    return new Code(strings.flatMap((text, index) => (index === 0 ? [text] : [embed(values[index - 1]), text])))
  }

  /** A variable, a label or a field that the compiler itself has named. */
  static identifier(name: string): Code {
    if (!/^[a-z][a-z0-9]*$/i.test(name)) throw new Error(`${name} is no name for generated code.`)
    return new Code([name], true)
  }

  static join(pieces: readonly Embedded[], separator: ', ' | ' || ' | ' && ' | ' + ' | '\n'): Code {
    return new Code(pieces.flatMap((piece, index) => (index === 0 ? [embed(piece)] : [separator, embed(piece)])))
  }

  /** The identifiers in it, as the very objects that were embedded. */
  identifiers(found = new Set<Code>()): Set<Code> {
    if (this.isIdentifier) found.add(this)
    for (const part of this.parts) if (part instanceof Code) part.identifiers(found)
    return found
  }

  /** A copy with other code in the place of some identifiers. */
  replacing(replacements: ReadonlyMap<Code, Code>): Code {
    if (this.isIdentifier) return replacements.get(this) ?? this
    return new Code(this.parts.map((part) => (part instanceof Code ? part.replacing(replacements) : part)))
  }

  /** The body of a function of one input, `table`, and the table to call it with. */
  render(): { source: string; table: unknown[] } {
    const indexes = new Map<unknown, number>()
    const text: string[] = []
    this.write(text, indexes)
    const bindings = [...indexes.values()].map((index) => `const k${index} = table[${index}];\n`)
    return { source: `'use strict';\n${bindings.join('')}${text.join('')}`, table: [...indexes.keys()] }
  }

  private write(text: string[], indexes: Map<unknown, number>): void {
    for (const part of this.parts) {
      if (typeof part === 'string') text.push(part)
      else if (part instanceof Code) part.write(text, indexes)
      else {
        if (!indexes.has(part.value)) indexes.set(part.value, indexes.size)
        text.push(`k${indexes.get(part.value)}`)
      }
    }
  }
}

export function js(strings: TemplateStringsArray, ...values: Embedded[]): Code {
  return Code.template(strings, values)
}

export function commas(pieces: readonly Embedded[]): Code {
  return Code.join(pieces, ', ')
}

function embed(value: Embedded): string | Code | Constant {
  if (value instanceof Code) return value
  // In parentheses, any value can be followed by a dot.
  if (typeof value === 'number') return value < 0 || Object.is(value, -0) ? `(-${-value})` : `(${value})`
  if (typeof value === 'boolean' || value === null) return String(value)
  return new Constant(typeof value === 'string' ? interned(value) : value)
}

/** Property names are interned, and interned strings compare by address. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0]
}
