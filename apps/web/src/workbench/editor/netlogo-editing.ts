import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { bracketMatching } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { keymap } from '@codemirror/view'
import { completion } from './completion.ts'
import { errorMarks } from './error-marks.ts'
import { netLogoLanguage } from './netlogo-language.ts'

/** What every editor of NetLogo code has. It needs a `codeContext` beside it. */
export const netLogoEditing: Extension = [
  netLogoLanguage,
  completion,
  errorMarks,
  bracketMatching(),
  closeBrackets(),
  keymap.of(closeBracketsKeymap),
]
