/** What the Code tab can do beyond editing one text. */
export type CodeAction = 'check' | 'procedures' | 'definition' | 'uses' | 'rename' | 'help'

/** In CodeMirror's spelling. The first is the one that is shown. */
export const SHORTCUTS: Record<CodeAction, string[]> = {
  check: ['Mod-Enter'],
  procedures: ['Mod-p'],
  definition: ['F12', 'Mod-e'],
  uses: ['Shift-F12'],
  rename: ['F2'],
  help: ['F1'],
}
