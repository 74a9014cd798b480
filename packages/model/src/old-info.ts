/** Turns the plain-text Info tab of NetLogo 4.1 and before into Markdown. */
export function oldInfoToMarkdown(info: string): string {
  const lines = info.split('\n').filter((line) => !/^-{3,}\s*$/.test(line))
  const isBlank = (index: number): boolean => (lines[index] ?? '').trim() === ''
  const isPreformatted = (index: number): boolean => (lines[index] ?? '').startsWith('|')

  const converted = lines.map((line, index) => {
    if (isBlank(index)) return ''
    const endsParagraph = isBlank(index + 1)
    if (isPreformatted(index)) {
      const gap = isBlank(index - 1) || isPreformatted(index - 1) ? '' : '\n'
      return `${gap}    ${line.slice(1)}`
    }
    const isHeading = isBlank(index - 1) && /\p{Lu}/u.test(line) && !/\p{Ll}/u.test(line)
    if (isHeading) return `## ${line.trim()}${endsParagraph ? '' : '\n'}`
    // Two spaces are Markdown's line break.
    return endsParagraph ? line : `${line.trimEnd()}  `
  })
  return converted.join('\n')
}
