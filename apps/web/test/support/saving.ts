import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { openModelFile } from '@bale/engine'
import { decodeText, readModel } from '@bale/model'
import { expect } from 'vitest'
import { LIBRARY } from '../../../../packages/model/test/library.ts'
import { outline } from '../../../../packages/model/src/outline.ts'
import { sourceOfOpened } from '../../../../packages/sandbox/src/child/model-source.ts'
import { moved } from '../../src/workbench/interface/geometry.ts'
import { valueOf, withLiveValues } from '../../src/workbench/interface/live-values.ts'
import { rearranged } from '../../src/workbench/interface/widget-edits.ts'
import { readDraft, writeDraft } from '../../src/workbench/store/source.ts'

/** Takes a library model the way that a room and its editor do, and saves it: untouched, and with a widget moved. */
export function expectSavedFaithfully(path) {
  const file = { name: basename(path), bytes: readFileSync(join(LIBRARY, path)) }
  const beside = (name) => join(LIBRARY, dirname(path), name)
  const readFile = (name) => (existsSync(beside(name)) ? readFileSync(beside(name)) : null)
  const opened = openModelFile(file.bytes, file.name, { readFile })
  const { conversion, ...meaning } = opened.model
  const { source, original } = readDraft(sourceOfOpened(opened, file, readFile))
  const room = { widgets: meaning.widgets, values: meaning.widgets.map(valueOf) }
  const save = (model) => writeDraft({ ...source, model: withLiveValues(model, room) }, original).text

  const saved = save(source.model)
  expect(openModelFile(saved).model).toEqual(meaning)
  if (!conversion) expect(saved).toBe(decodeText(file.bytes))

  for (const side of ['widgets', 'clientWidgets'].filter((each) => meaning[each].length > 0)) {
    const index = Math.floor(meaning[side].length / 2)
    const widgets = rearranged(source.model[side], [index], side, (boxes) => moved(boxes, { x: 15, y: 20 }))
    const edited = save({ ...source.model, [side]: widgets })
    expect(readModel(edited)).toEqual({ ...meaning, [side]: widgets })
    expect(edited).not.toBe(saved)
    expect(around(edited, original.format, side, index)).toEqual(around(saved, original.format, side, index))
  }
}

/** The file's text before and after one widget. */
function around(text, format, side, index) {
  const keys =
    format === 'nlogo' ? { widgets: 1, clientWidgets: 8 } : { widgets: 'widgets', clientWidgets: 'hubNetClient' }
  const widget = outline(text, format).get(keys[side]).widgets[index]
  return [text.slice(0, widget.start), text.slice(widget.start + widget.text.length)]
}
