import { decodeAs, isKnownEncoding } from './decoders.ts'

interface CodePage {
  name: string
  script: 'latin' | 'alphabet' | 'double-byte'
  /** The characters beyond ASCII that its languages use most, in lower case. */
  frequent: string
}

/** The likelier come first, and win a tie. */
const CODE_PAGES: CodePage[] = [
  { name: 'windows-1252', script: 'latin', frequent: 'àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ' },
  { name: 'macintosh', script: 'latin', frequent: 'àáâãäåæçèéêëíîïñóôõöøúûüßœ' },
  { name: 'ibm850', script: 'latin', frequent: 'àáâãäåæçèéêëíîïñóôõöøúûüß' },
  { name: 'windows-1250', script: 'latin', frequent: 'áäąăâćčďéęěíîłľńňóôöőřśšşťţúůüűýźżž' },
  { name: 'windows-1254', script: 'latin', frequent: 'âçğıöşü' },
  { name: 'windows-1251', script: 'alphabet', frequent: 'оеаинтсрвлкмдпуяыьі' },
  { name: 'koi8-r', script: 'alphabet', frequent: 'оеаинтсрвлкмдпуяыь' },
  { name: 'windows-1253', script: 'alphabet', frequent: 'αοιετσνηυρπκμλςάέίόή' },
  { name: 'windows-1255', script: 'alphabet', frequent: 'יוהלארמתבשנםעד' },
  { name: 'windows-1256', script: 'alphabet', frequent: 'اليمونرتبةعدهسف' },
  {
    name: 'shift_jis',
    script: 'double-byte',
    frequent: 'のにはをたがでてとしれさいるすまなかっーンルスト、。数日本語',
  },
  { name: 'gbk', script: 'double-byte', frequent: '的一是不了在人有个这中为大上们来数量模型设置时生成动变，。' },
  { name: 'big5', script: 'double-byte', frequent: '的一是不了在人有個這中為大上們來數量模型設置時生成動變，。' },
  { name: 'euc-kr', script: 'double-byte', frequent: '이다는의에을를하고가한지로서기사은리수시정니모델설' },
]

const EVERYDAY_SYMBOLS = '\u00a0“”„‘’–—…•°±²³µ·×÷€£©®«»¿¡½§'
const SYMBOLS_WITHIN_WORDS = '\u00a0’–—…·×'
const SAMPLE_BYTES = 20_000
const SPACE = 0x20

/** The encoding in which the words that are not ASCII look most like words. */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = wordsBeyondAscii(bytes)
  if (isMostlyUtf8(sample)) return 'utf-8'
  let [best, bestScore] = [CODE_PAGES[0].name, -Infinity]
  for (const page of CODE_PAGES.filter(({ name }) => isKnownEncoding(name))) {
    const score = scoreOf(decodeAs(sample, page.name), page)
    if (score > bestScore) [best, bestScore] = [page.name, score]
  }
  return best
}

function wordsBeyondAscii(bytes: Uint8Array): Uint8Array {
  const sample: number[] = []
  let [wordStart, isBeyondAscii] = [0, false]
  for (let index = 0; index <= bytes.length && sample.length < SAMPLE_BYTES; index++) {
    if (index < bytes.length && bytes[index] > SPACE) {
      isBeyondAscii ||= bytes[index] > 0x7f
      continue
    }
    if (isBeyondAscii) sample.push(...bytes.subarray(wordStart, Math.min(index, wordStart + 1000)), SPACE)
    wordStart = index + 1
    isBeyondAscii = false
  }
  return Uint8Array.from(sample)
}

/** UTF-8 with a few stray bytes pasted in. */
function isMostlyUtf8(sample: Uint8Array): boolean {
  const characters = decodeAs(sample, 'utf-8').match(/\P{ASCII}/gu) ?? []
  const broken = characters.filter((character) => character === '\uFFFD').length
  return characters.length > 3 * broken
}

function scoreOf(text: string, page: CodePage): number {
  let score = 0
  for (const { 0: character, index } of text.matchAll(/\P{ASCII}/gu)) {
    score += scoreCharacter(character, text.slice(Math.max(0, index - 2), index), text.charAt(index + 1), page)
  }
  return score
}

function scoreCharacter(character: string, twoBefore: string, after: string, page: CodePage): number {
  const before = twoBefore.slice(-1)
  const isFrequent = page.frequent.includes(character.toLowerCase())
  const touchesAscii = /[a-z]/i.test(before + after)
  if (/[\uFFFD\p{C}]/u.test(character)) return -5
  // One of these stands for two bytes.
  if (page.script === 'double-byte') return isFrequent ? 4 : touchesAscii || /[\uFF61-\uFF9F]/.test(character) ? -1 : 1

  if (EVERYDAY_SYMBOLS.includes(character)) {
    const splitsWord = /\p{L}{2}/u.test(before + after) && !SYMBOLS_WITHIN_WORDS.includes(character)
    return splitsWord ? -1 : 1
  }
  const isCapital = /\p{Lu}/u.test(character)
  if (!/\p{L}/u.test(character) || (isCapital && /\p{Ll}/u.test(before))) return -1
  if (page.script === 'alphabet') {
    if (touchesAscii || !/\p{L}/u.test(before + after)) return -1
    return isFrequent && !isCapital ? 1 : 0
  }
  // Latin words seldom have three accented letters in a row.
  if (/\P{ASCII}{2}/u.test(twoBefore)) return -1
  if (!isFrequent) return 0
  return isCapital ? 0.5 : 1
}
