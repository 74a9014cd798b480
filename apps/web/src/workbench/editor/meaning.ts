import type { Entry } from '@bale/dictionary'
import { DIAGRAM_SOURCE } from '@bale/engine/system-dynamics'
import type { NameToken } from '@bale/lang'
import type { Definition, Symbols } from '@bale/lang/editing'
import { MAIN_SOURCE } from './model-code.ts'

/** The entry for a built-in name, or for the primitive that a breed's word is a form of. */
export async function entryFor(name: string, { breedWords }: Symbols): Promise<Entry | undefined> {
  const { lookUp } = await import('../../dictionary/look-up.ts')
  return lookUp(breedWords.get(name)?.stem ?? name)
}

/** A name of the model's own, as it is written and in words. Undefined for any other. */
export function describeOwn(token: NameToken, symbols: Symbols): { usage: string; text: string } | undefined {
  const definition = symbols.definitionOf(token)
  if (definition?.name !== token.name) return undefined
  const inputs = 'inputs' in definition ? definition.inputs : []
  return { usage: [definition.text, ...inputs].join(' '), text: describe(definition) }
}

/** Where code is, to follow the word "in". */
export function placeOf(source: string): string {
  if (source === MAIN_SOURCE) return 'the Code tab'
  if (source === DIAGRAM_SOURCE) return 'the System Dynamics diagram'
  return source.startsWith('widget:') ? 'a widget on the Interface tab' : source
}

function describe(definition: Definition): string {
  const place = placeOf(definition.source)
  switch (definition.kind) {
    case 'widget':
      return 'A global variable that belongs to a widget on the Interface tab.'
    case 'local':
      return definition.isInput ? 'An input.' : 'A local variable.'
    case 'variable':
      return `A variable declared by ${definition.section} in ${place}.`
    case 'breed': {
      const { plural, kind } = definition.breed
      return definition.name === plural ? `A breed of ${kind}s.` : `One of the breed ${plural}.`
    }
    default:
      return `A ${definition.kind} defined in ${place}.`
  }
}
