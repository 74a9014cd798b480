const MAX_SUMMARY_LENGTH = 220
/** The patterns below take quadratic time on some text, and the text may be a stranger's. */
const MAX_READ_LENGTH = 3000

export function titleOf(path: string): string {
  const fileName = path.split(/[/\\]/).at(-1) ?? ''
  return fileName.replace(/\.(nlogox?(3d)?|zip)$/i, '') || 'Untitled'
}

/** The opening sentences of an Info tab, without their Markdown. */
export function summaryOf(info: string): string {
  const paragraphs = info
    .slice(0, MAX_READ_LENGTH)
    .replace(/^#.*$/gm, '')
    .split(/\n\s*\n/)
  const text = (paragraphs.find((paragraph) => /\p{Ll}/u.test(paragraph)) ?? '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/[*`]|\b_|_\b/g, '')
    .replace(/\s+/g, ' ')
    .trim()
  if (text.length <= MAX_SUMMARY_LENGTH) return text
  const start = text.slice(0, MAX_SUMMARY_LENGTH)
  const lastSentenceEnd = start.lastIndexOf('. ')
  return lastSentenceEnd > 0 ? start.slice(0, lastSentenceEnd + 1) : `${start.replace(/\s\S*$/, '')}…`
}
