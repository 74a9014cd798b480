import { ModelFileError } from './errors.ts'
import type { Model, ModelFormat } from './model.ts'
import { outline, type Section, type Span } from './outline.ts'
import { readModel, readModelFile } from './read.ts'
import { isSame } from './same.ts'
import { writeModel } from './write.ts'

/**
 * As `writeModel`, but every section and widget that `model` leaves as it is in `original` keeps its very lines, so
 * that a comparison of the two files shows only the edit.
 * @throws ModelFileError if `original` is no model.
 */
export function rewriteModel(original: string, model: Model, format: ModelFormat): string {
  const file = readModelFile(original)
  const fresh = writeModel(model, format)
  if (file.format !== format) return fresh
  const spliced = splice(file.text, writeModel(file.model, format), fresh, format)
  const text = meansTheSame(spliced, fresh) ? spliced : fresh
  return original.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text
}

/** `unedited` is the original as Bale would write it, so where `edited` differs from that is the edit. */
function splice(original: string, unedited: string, edited: string, format: ModelFormat): string {
  const [olds, befores, afters] = [original, unedited, edited].map((text) => outline(text, format))
  const changes = [...olds].flatMap(([key, old]): Change[] => {
    const [before, after] = [befores.get(key), afters.get(key)]
    if (before?.text === after?.text) return []
    return [[old, before && after ? spliceWidgets(old, before, after) : (after?.text ?? '')]]
  })
  return replaced({ start: 0, text: original }, changes)
}

function spliceWidgets(old: Section, before: Section, after: Section): string {
  if (old.widgets.length !== before.widgets.length || after.widgets.length === 0) return after.text
  const oldTexts = new Map(before.widgets.map(({ text }, index) => [text, old.widgets[index].text]))
  const texts = after.widgets.map(({ text }) => oldTexts.get(text) ?? text)
  const frame = old.widgets.length === after.widgets.length ? old : after
  return replaced(
    frame,
    frame.widgets.map((widget, index) => [widget, texts[index]]),
  )
}

type Change = [place: Span, text: string]

function replaced(whole: Span, changes: Change[]): string {
  let { text } = whole
  for (const [place, replacement] of changes.toSorted(([a], [b]) => b.start - a.start)) {
    const start = place.start - whole.start
    text = text.slice(0, start) + replacement + text.slice(start + place.text.length)
  }
  return text
}

/** A splice misses what lies outside the original's sections, such as a section that it lacks. */
function meansTheSame(spliced: string, fresh: string): boolean {
  try {
    return spliced === fresh || isSame(readModel(spliced), readModel(fresh))
  } catch (error) {
    if (error instanceof ModelFileError) return false
    throw error
  }
}
