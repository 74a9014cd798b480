import { readXml, writeXml, type Element, type Markup } from '@bale/engine/extension'
import { unexpected } from './network-file.ts'

export function readDocument(text: string, rootName: string): Element {
  const root = readXml(text)
  if (localName(root) !== rootName) throw unexpected(`<${root.name}>`, `<${rootName}>`, root.line)
  return root
}

export function writeDocument(root: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${writeXml(root, 'entities')}\n`
}

/** The elements at the end of a path of names, whatever prefixes the file gives their namespaces. */
export function elementsAt(parent: Element, ...[name, ...rest]: string[]): Element[] {
  const children = parent.children.filter((child) => localName(child) === name)
  return rest.length === 0 ? children : children.flatMap((child) => elementsAt(child, ...rest))
}

export function graphIn(root: Element): Element {
  return elementsAt(root, 'graph').at(0) ?? root.fail('holds no <graph>')
}

function localName({ name }: Element): string {
  return name.slice(name.indexOf(':') + 1)
}
