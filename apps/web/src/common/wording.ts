const LANGUAGE = 'en'

const SECONDS_IN: [Intl.RelativeTimeFormatUnit, number][] = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
]

export function wholeNumber(value: number): string {
  return value.toLocaleString(LANGUAGE)
}

/** "1 run", "2,000 runs". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${wholeNumber(count)} ${count === 1 ? one : many}`
}

export function fileSize(bytes: number): string {
  if (bytes < 1024) return counted(bytes, 'byte')
  return bytes < 2 ** 20 ? `${Math.round(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`
}

/** In the largest unit that fits twice: "90 seconds", "3 hours". */
export function duration(seconds: number): string {
  const [unit, length] = SECONDS_IN.find(([, each]) => seconds >= 2 * each) ?? ['second', 1]
  return counted(Math.max(1, Math.round(seconds / length)), unit)
}

/** "yesterday", "in 3 days", "just now". */
export function relativeTime(time: Date): string {
  const seconds = (time.getTime() - Date.now()) / 1000
  const found = SECONDS_IN.find(([, length]) => Math.abs(seconds) >= length)
  if (!found) return 'just now'
  const [unit, length] = found
  return new Intl.RelativeTimeFormat(LANGUAGE, { numeric: 'auto' }).format(Math.round(seconds / length), unit)
}
