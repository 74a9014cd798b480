import { type Literal, ModelFileError, readLiterals, writeLiteral } from '@bale/model'

export function writeChoices(choices: readonly Literal[]): string {
  return choices.map(writeLiteral).join('\n')
}

/** A chooser's choices as an author types them. */
export function readChoices(text: string): { choices: Literal[] } | { problem: string } {
  try {
    const choices = text.split('\n').flatMap((line, index) => readLiterals(line, index + 1))
    return choices.length > 0 ? { choices } : { problem: 'A chooser needs at least one choice.' }
  } catch (error) {
    if (error instanceof ModelFileError) return { problem: error.message }
    throw error
  }
}
