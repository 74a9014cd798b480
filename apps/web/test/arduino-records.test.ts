import { expect, test } from 'vitest'
import { MAX_DEVICE_JSON_LENGTH } from '@bale/protocol'
import { RecordReader } from '../src/devices/arduino/records.ts'

function read(...pieces) {
  const reader = new RecordReader()
  for (const piece of pieces) reader.read(piece)
  return reader
}

test('records are read however the line cuts them', () => {
  const text = 'A,d,1;; B,String,x\\,y;a,Double,-2.5e1;c,D,3'
  for (let cut = 0; cut < text.length; cut++) {
    expect(Object.fromEntries(read(text.slice(0, cut), text.slice(cut)).values)).toEqual({ a: -25, ' b': 'x,y' })
  }
})

test('the last eleven bad records are kept, newest first', () => {
  const { rejected, values } = read('old;'.repeat(20), 'a,X,1;a,D,;a,D,1e999;')
  expect(values).toEqual([])
  expect(rejected).toHaveLength(11)
  expect(rejected.slice(0, 4).map(([record]) => record)).toEqual(['a,D,1e999', 'a,D,', 'a,X,1', 'old'])
})

test('no noise makes a status too long to send', () => {
  const noise = Array.from({ length: 5000 }, (_, name) => `${name},S,${'\x01'.repeat(400)};${'\x02'.repeat(900)};`)
  const { values, rejected } = read(...noise)
  expect(values.at(-1)[0]).toBe('4999')
  expect(JSON.stringify({ values, rejected }).length).toBeLessThan(MAX_DEVICE_JSON_LENGTH)
})
