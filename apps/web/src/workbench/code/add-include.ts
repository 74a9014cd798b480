import { quoteString, tokenize } from '@bale/lang'

/** The code with one more file in its `__includes`, which is made below the opening comments if there is none. */
export function withInclude(code: string, path: string): string {
  const tokens = tokenize(code).filter(({ type }) => type !== 'comment')
  const keyword = tokens.findIndex((token) => token.type === 'name' && token.name === '__includes')
  if (keyword >= 0 && tokens[keyword + 1].type === '[') {
    const afterPaths = tokens.findIndex(({ type }, index) => index > keyword + 1 && type !== 'literal')
    return inserted(code, tokens[afterPaths - 1].end, ` ${quoteString(path)}`)
  }
  // A comment right above the first declaration belongs to it.
  const heading = /^(;.*\n)+\n/.exec(code)?.[0] ?? ''
  return inserted(code, heading.length, `__includes [ ${quoteString(path)} ]\n\n`)
}

function inserted(text: string, offset: number, addition: string): string {
  return text.slice(0, offset) + addition + text.slice(offset)
}
