import fc from 'fast-check'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import {
  codeSites,
  decodeText,
  encodeText,
  locateCode,
  ModelFileError,
  readModel,
  readModelFile,
  readModelFolder,
  writeModel,
} from '../src/index.ts'
import { anyModel, damaged } from './arbitraries.ts'
import { FULL_MODEL, NETLOGO_7_MODEL } from './fixtures.ts'

const SEEDED = { seed: 20_240_604, numRuns: 300 }

/** The result, or null after a refusal. Any other error fails the test. */
function unlessRefused(read) {
  try {
    return read()
  } catch (error) {
    expect(error).toBeInstanceOf(ModelFileError)
    return null
  }
}

test.each(['nlogo', 'nlogox'])('writing a .%s file and reading it gives the same model', (format) => {
  const property = fc.property(anyModel, (model) => {
    expect(readModel(writeModel(model, format))).toEqual(model)
  })
  fc.assert(property, SEEDED)
})

test.each(['nlogo', 'nlogox'])("each letter of a widget's code is found in the .%s file", (format) => {
  const property = fc.property(anyModel, (model) => {
    const file = readModelFile(writeModel(model, format))
    const pieces = [{ text: model.code, widget: null }, ...codeSites(model).filter((site) => site.widget)]
    for (const { text, widget } of pieces) {
      // A .nlogo file holds a slider's code with its line breaks and comments taken out.
      if (text.includes('\n') && ['min', 'max', 'step'].includes(widget?.field)) continue
      for (const { 0: letter, index } of text.matchAll(/[aB龜]/g)) {
        expect(file.text[locateCode(file, widget, index)]).toBe(letter)
      }
    }
  })
  fc.assert(property, { ...SEEDED, numRuns: 100 })
})

test.each([
  ['.nlogo', FULL_MODEL],
  ['.nlogox', writeModel(readModel(FULL_MODEL), 'nlogox')],
  ['NetLogo 7', NETLOGO_7_MODEL],
  ['supplemented .nlogo', writeModel(readModel(NETLOGO_7_MODEL), 'nlogo')],
])('a damaged %s file is refused, or gives a model that can be saved', (_, source) => {
  const property = fc.property(damaged(source), (text) => {
    const model = unlessRefused(() => readModel(text))
    if (!model) return
    expect(readModel(writeModel(model, 'nlogox')).widgets).toHaveLength(model.widgets.length)
    expect(readModel(writeModel(model, 'nlogo')).widgets).toHaveLength(model.widgets.length)
  })
  fc.assert(property, { ...SEEDED, numRuns: 1000 })
})

test('any bytes decode to text, and are refused as a model', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 200, size: 'max' }), (bytes) => {
    expect(decodeText(bytes)).toBeTypeOf('string')
    expect(() => readModel(bytes)).toThrow(ModelFileError)
  })
  fc.assert(property, SEEDED)
})

test('a damaged zip is refused, or stays within its folder', () => {
  const zip = zipSync(
    { 'm/a.nlogo': encodeText(FULL_MODEL), 'm/b.nls': encodeText('to b end') },
    { mtime: '2020-01-01' },
  )
  const property = fc.property(damaged(Buffer.from(zip).toString('latin1')), (text) => {
    const folder = unlessRefused(() => readModelFolder(Buffer.from(text, 'latin1')))
    for (const path of folder?.files.keys() ?? []) expect(path.split('/')).not.toContain('..')
  })
  fc.assert(property, { ...SEEDED, numRuns: 1000 })
})
