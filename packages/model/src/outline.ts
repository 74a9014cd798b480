import type { ModelFormat } from './model.ts'
import { isKnownWidget } from './nlogo/read-widgets.ts'
import { type Block, SECTION, splitSections, textOf } from './nlogo/sections.ts'
import { splitWidgets } from './nlogo/split-widgets.ts'
import { isKnownWidget as isKnownElement } from './nlogox/read-widgets.ts'
import { type Element, readXml } from './xml/read.ts'

/** A stretch of a model file. */
export interface Span {
  start: number
  text: string
}

export interface Section extends Span {
  /** For an interface: the widgets that Bale knows, in order. */
  widgets: Span[]
}

/** Where each section of a model file is, by a key that is the same in all files of that format. */
export function outline(text: string, format: ModelFormat): Map<string | number, Section> {
  return format === 'nlogo' ? outlineNlogo(text) : outlineNlogox(text)
}

function outlineNlogo(text: string): Map<number, Section> {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)]
  const spanOf = (block: Block): Span => ({
    start: lineStarts[block.firstLine - 1] ?? text.length,
    text: textOf(block),
  })
  const sections = splitSections(text).map((section, index): Section => {
    const isInterface = index === SECTION.widgets || index === SECTION.clientWidgets
    return {
      start: spanOf(section).start,
      text: section.lines.map((line) => `${line}\n`).join(''),
      widgets: isInterface ? splitWidgets(section).filter(isKnownWidget).map(spanOf) : [],
    }
  })
  return new Map(sections.entries())
}

function outlineNlogox(text: string): Map<string, Section> {
  const spanOf = ({ offset, markup }: Element): Span => ({ start: offset, text: markup })
  return new Map(
    readXml(text).children.map((section) => {
      const isInterface = section.name === 'widgets' || section.name === 'hubNetClient'
      const widgets = isInterface ? section.children.filter(isKnownElement).map(spanOf) : []
      return [section.name, { ...spanOf(section), widgets }]
    }),
  )
}
