import { search, searchKeymap } from '@codemirror/search'
import { EditorState, type Extension } from '@codemirror/state'
import { keymap } from '@codemirror/view'

/** Find and replace, in a panel above the text. */
export const finding: Extension = [
  search({ top: true, literal: true }),
  keymap.of(searchKeymap),
  EditorState.phrases.of({
    next: 'Next',
    previous: 'Previous',
    'match case': 'Match case',
    regexp: 'Pattern',
    'by word': 'Whole words',
    Replace: 'Replace with',
    replace: 'Replace',
    'replace all': 'Replace all',
    close: 'Close',
  }),
]
