export function splitTags(typed: string): string[] {
  const tags = typed.split(',').map((tag) => tag.trim().toLowerCase())
  return [...new Set(tags)].filter(Boolean)
}
