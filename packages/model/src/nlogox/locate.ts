import type { WidgetCodePath } from '../code-sites.ts'
import type { FigureTextPath } from '../diagram/types.ts'
import { readXml, STORED_CDATA_END, type Element } from '../xml/read.ts'
import { isKnownWidget } from './read-widgets.ts'

const START_TAG = /^<(?:[^>"']|"[^"]*"|'[^']*')*>/
const CDATA_START = '<![CDATA['
const CDATA_END = ']]>'

export function locateInNlogox(text: string, path: WidgetCodePath | null, offset: number): number {
  const root = readXml(text)
  if (!path) return locateInText(root.child('code') ?? root, offset)

  const widget = root.child('widgets')?.children.filter(isKnownWidget)[path.index] ?? root
  if (path.field === 'code') return locateInText(widget, offset)
  if (path.field === 'setupCode' || path.field === 'updateCode') {
    const owner = path.pen === undefined ? widget : widget.all('pen')[path.pen]
    return locateInText(owner.child(path.field === 'setupCode' ? 'setup' : 'update') ?? owner, offset)
  }
  return locateInAttribute(widget, path.field, offset)
}

export function locateFigureInNlogox(text: string, { figure, field }: FigureTextPath, offset: number): number {
  const root = readXml(text)
  const element = root.child('systemDynamics')?.children[figure] ?? root
  return field === 'name' ? locateInAttribute(element, field, offset) : locateInText(element, offset)
}

function locateInAttribute({ markup, offset: start }: Element, field: string, offset: number): number {
  const attributes = [...markup.matchAll(/([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g)]
  const attribute = attributes.find(([, name]) => name === field)
  const valueStart = attribute ? attribute.index + attribute[0].length - attribute[2].length + 1 : 0
  return start + skipContent(markup, valueStart, offset)
}

function locateInText({ markup, offset: start }: Element, offset: number): number {
  return start + skipContent(markup, START_TAG.exec(markup)?.[0].length ?? 0, offset)
}

/** The place that is `count` characters of content past `start`, not counting CDATA marks, comments and entities' spelling. */
function skipContent(markup: string, start: number, count: number): number {
  let [at, skipped, isInCdata] = [start, 0, false]
  while (at < markup.length) {
    if (isInCdata && skipped === count && markup.startsWith(`${CDATA_END}</`, at)) break
    const mark: string = isInCdata ? CDATA_END : CDATA_START
    if (markup.startsWith(mark, at)) {
      at += mark.length
      isInCdata = !isInCdata
    } else if (!isInCdata && markup.startsWith('<!--', at)) {
      at = markup.indexOf('-->', at) + '-->'.length
    } else if (at >= 2 && markup.startsWith(STORED_CDATA_END, at - 2)) {
      at++
    } else if (skipped++ === count) {
      break
    } else {
      at = !isInCdata && markup[at] === '&' ? markup.indexOf(';', at) + 1 : at + 1
    }
  }
  return at
}
