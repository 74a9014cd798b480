import type { Figure } from '@bale/model'
import type { DiagramEditor } from './use-diagram-editor.ts'

/** What can be done next, or what is selected, for the status line. */
export function guidanceFor({ pen, anchor, selection, figures }: DiagramEditor): string {
  switch (pen) {
    case 'stock':
      return 'Choose where the stock should go.'
    case 'converter':
      return 'Choose where the variable should go.'
    case 'rate':
      return anchor === null ? 'Drag from a stock or an empty place to another.' : 'Now choose where the flow ends.'
    case 'binding':
      return anchor === null ? 'Drag from an element to one that uses it.' : 'Now choose the element that uses it.'
    default:
      if (selection.length === 1) return aboutSelected(figures[selection[0]])
      if (selection.length > 1) return `${selection.length} selected.`
      return figures.length > 0 ? 'Select an element to edit it. Drag to move it.' : ''
  }
}

function aboutSelected(figure: Figure): string {
  if (figure.type === 'reservoir') return 'Drop a cloud on a stock to join its flow to it.'
  if (figure.type === 'binding') return 'A link shows what an element uses. It does not change the code.'
  if (!figure.name || !figure.expression) return 'Double-click it, or press the pencil, to fill it in.'
  return `${figure.name} ${figure.type === 'stock' ? 'starts at' : '='} ${figure.expression}`
}
