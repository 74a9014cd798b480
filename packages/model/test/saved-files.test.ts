import { describe, expect, test } from 'vitest'
import { decodeText, encodeText, readModel, readModelFile, writeModel } from '../src/index.ts'
import { FULL_MODEL } from './fixtures.ts'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (character: string) => character.codePointAt(0)).buffer)

/** Encodes by turning the decoder round. */
function encodeIn(encoding, text) {
  const decoder = (...bytes) => decodeText(Uint8Array.from(bytes), encoding)
  const table = new Map()
  for (let first = 255; first >= 0; first--) table.set(decoder(first), [first])
  const isComplete = () => Array.from(text).every((character) => table.has(character))
  for (let first = 0x81; first < 0xff && !isComplete(); first++) {
    for (let second = 0x40; second < 0xff; second++) table.set(decoder(first, second), [first, second])
  }
  return Uint8Array.from(Array.from(text).flatMap((character) => table.get(character)))
}

const model = readModel(FULL_MODEL)

describe.each(['nlogo', 'nlogox'])('a .%s file is the same model with', (format) => {
  const text = writeModel(model, format)

  test.each([
    ['CRLF', encodeText(text.replaceAll('\n', '\r\n'))],
    ['CR', encodeText(text.replaceAll('\n', '\r'))],
    ['CRLF applied twice', encodeText(text.replaceAll('\n', '\r\r\n'))],
    ['no final newline', encodeText(text.trimEnd())],
    ["DOS's end-of-file mark", encodeText(`${text}\x1a`)],
    ['a byte-order mark', encodeText(`\uFEFF${text}`)],
    ['a byte-order mark in a string', `\uFEFF${text}`],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['unmarked UTF-16 LE', utf16(text)],
    ['unmarked UTF-16 BE', utf16(text).swap16()],
    ['UTF-32', utf32(`\uFEFF${text}`)],
  ])('%s', (_, source) => {
    expect(readModelFile(source)).toMatchObject({ model, format, notes: [] })
  })

  test.each(['windows-1252', 'macintosh'])('%s, which the user is told of', (encoding) => {
    expect(readModelFile(encodeIn(encoding, text))).toMatchObject({ model, notes: [expect.stringContaining(encoding)] })
  })
})

test('spaces added to every line of a .nlogo file make no difference', () => {
  expect(readModel(FULL_MODEL.replaceAll('\n', '  \n'))).toEqual(model)
})

test('Windows-1252 has its quotes and euro sign', () => {
  expect(decodeText(Uint8Array.of(0x93, 0x35, 0x80, 0x94))).toBe('“5€”')
})

test.each([
  ['windows-1252', 'café'],
  ['windows-1252', 'it’s 20 °C'],
  ['windows-1252', 'población y educação'],
  ['macintosh', 'la forêt brûlée à côté'],
  ['ibm850', 'Größe der Hühner ändern'],
  ['windows-1250', 'počet želv se změní, średnia prędkość'],
  ['windows-1254', 'kaplumbağa sayısı değişir'],
  ['windows-1251', 'количество черепах на поле'],
  ['koi8-r', 'количество черепах на поле'],
  ['windows-1253', 'ο αριθμός των χελωνών'],
  ['windows-1255', 'מספר הצבים בעולם'],
  ['windows-1256', 'عدد السلاحف في العالم'],
  ['shift_jis', 'カメの数を設定します'],
  ['gbk', '设置海龟的数量'],
  ['big5', '設置海龜的數量'],
  ['euc-kr', '거북이의 수를 설정합니다'],
])('%s is recognised in "%s"', (encoding, words) => {
  const text = `to go ; ${words}\nend`
  expect(decodeText(encodeIn(encoding, text))).toBe(text)
})

test('a stray byte does not spoil a UTF-8 file', () => {
  expect(decodeText(Uint8Array.of(...encodeText('черепаха '), 0xe9))).toBe('черепаха \uFFFD')
})

test('an encoding that is declared or given is used without a guess', () => {
  const xml = writeModel({ ...model, code: '; ы', widgets: model.widgets.slice(0, 1) }, 'nlogox')
  const declared = readModelFile(encodeIn('windows-1251', xml.replace('utf-8', 'windows-1251')))
  const given = readModelFile(encodeIn('windows-1251', xml), 'windows-1251')
  expect([declared, given]).toMatchObject(Array.from({ length: 2 }, () => ({ model: { code: '; ы' }, notes: [] })))
  expect(() => readModelFile(encodeText(xml), 'runes')).toThrow('"runes" is not a known encoding')
})
