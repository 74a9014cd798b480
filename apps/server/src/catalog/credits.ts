const CREDIT_HEADING = /^#+\s*(credits|how to cite|copyright|licen[cs]e)/i

/** The sections of an Info tab that give its sources, citation and copyright, as Markdown. */
export function creditsOf(info: string): string {
  const sections = info.split(/^(?=##?\s)/m).filter((section) => CREDIT_HEADING.test(section))
  return sections
    .join('')
    .replace(/^<!--.*-->$/gm, '')
    .trim()
}

/** The licence that credits name, or nothing. */
export function licenseOf(credits: string): string {
  const commons = /creativecommons\.org\/licenses\/([a-z-]+)\/(\d\.\d)/.exec(credits)
  if (commons) return `CC ${commons[1].toUpperCase()} ${commons[2]}`
  if (credits.includes('creativecommons.org/publicdomain/zero')) return 'CC0 1.0'
  return /\bMIT licen[cs]e/i.test(credits) ? 'MIT' : ''
}
