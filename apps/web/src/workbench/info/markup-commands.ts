import type { Command } from '@codemirror/view'

/** Puts a mark on both sides of the selection, or takes it away if it is there. */
export function toggleMark(mark: string): Command {
  return (view) => {
    const { state } = view
    const { from, to } = state.selection.main
    const [before, after] = [from - mark.length, to + mark.length]
    const isMarked = before >= 0 && state.sliceDoc(before, from) === mark && state.sliceDoc(to, after) === mark
    const shift = isMarked ? -mark.length : mark.length
    const changes = isMarked
      ? [
          { from: before, to: from },
          { from: to, to: after },
        ]
      : [
          { from, insert: mark },
          { from: to, insert: mark },
        ]
    view.dispatch({ changes, selection: { anchor: from + shift, head: to + shift }, scrollIntoView: true })
    return true
  }
}

/** Starts each selected line with a prefix, or takes it away if the first has it. */
export function togglePrefix(prefix: string): Command {
  return (view) => {
    const { state } = view
    const { from, to } = state.selection.main
    const [first, last] = [state.doc.lineAt(from), state.doc.lineAt(to)]
    const lines = Array.from({ length: last.number - first.number + 1 }, (_, index) =>
      state.doc.line(first.number + index),
    )
    const insert = first.text.startsWith(prefix) ? '' : prefix
    const changes = state.changes(
      lines.map((line) => ({
        from: line.from,
        to: line.from + (line.text.startsWith(prefix) ? prefix.length : 0),
        insert,
      })),
    )
    view.dispatch({ changes, selection: state.selection.map(changes, 1) })
    return true
  }
}

/** Markdown that shows a file of the model's folder, in the form that desktop NetLogo reads too. */
export function pictureMarkdown(name: string): string {
  const alt = name
    .replace(/\.\w+$/, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
  return `![${alt}](file:${encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29')})`
}
