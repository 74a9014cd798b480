import { constants, isKeyword } from '../../lex/token.ts'
import { breedOf, namesOfBreed, type Breed, type Vocabulary } from '../vocabulary.ts'
import { isBreedSection } from '../declarations.ts'
import { namesIn } from '../outline.ts'
import type { Rule } from '../rule.ts'
import { insert } from '../source.ts'

/** `breed [ants]` */
export const missingSingulars: Rule = {
  olderThan: '6.0',
  changesIn: ({ source, vocabulary }) => {
    const chosen = new Set<string>()
    return source.declarations.sections.filter(isBreedSection).flatMap((section) => {
      const names = namesIn(section.block)
      if (names.length !== 1) return []
      const singular = singularFor(breedOf(section), vocabulary, chosen)
      chosen.add(singular)
      const reason = `Gave the breed ${names[0].name} the singular name ${singular}, as every breed now needs one`
      return { reason, edits: [insert(names[0].end, ` ${singular}`)] }
    })
  },
}

function singularFor(breed: Breed, vocabulary: Vocabulary, chosen: Set<string>): string {
  const ofPlural = new Set(namesOfBreed(breed).map(([name]) => name))
  const isFree = (singular: string): boolean =>
    /^\p{L}/u.test(singular) &&
    ![chosen, constants, ofPlural].some((names) => names.has(singular)) &&
    !isKeyword(singular) &&
    namesOfBreed({ ...breed, singular }).every(([name]) => ofPlural.has(name) || !vocabulary.isTaken(name))
  const guess = breed.plural
    .replace(/ies$/, 'y')
    .replace(/ves$/, 'f')
    .replace(/(?<=ch|sh|ss|x)es$|s$/, '')
  // A file that is not at hand may use the obvious name for something else.
  const isSafe = vocabulary.isComplete && isFree(guess)
  return isSafe ? guess : vocabulary.freeName(`one-of-${breed.plural}`)
}
