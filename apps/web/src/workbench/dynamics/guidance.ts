import type { DiagramEditor } from './use-diagram-editor.ts'

/** What can be done next, for the status line. */
export function guidanceFor({ pen, anchor, selection, figures }: DiagramEditor): string {
  switch (pen) {
    case 'stock':
      return 'Click where the stock should go.'
    case 'converter':
      return 'Click where the variable should go.'
    case 'rate':
      return anchor === null ? 'Drag from a stock or an empty place to another.' : 'Now choose where the flow ends.'
    case 'binding':
      return anchor === null
        ? 'Drag from an element to one that uses it, or choose each in turn.'
        : 'Now choose the element that uses it.'
    default:
      if (selection.length > 1) return `${selection.length} selected.`
      if (selection.some((index) => figures[index].type === 'reservoir'))
        return 'Drop a cloud on a stock to join its flow to it.'
      return figures.length > 0 ? 'Double-click an element to edit it. Drag to move it.' : ''
  }
}
