import { toggleComment } from '@codemirror/commands'
import { bracketMatching } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { keymap } from '@codemirror/view'
import { completion } from './completion.ts'
import { hoverHelp } from './hover-help.tsx'
import { netLogoLanguage } from './netlogo-language.ts'

/** What every editor of NetLogo code has. It needs a `codeContext` beside it. */
export const netLogoEditing: Extension = [
  netLogoLanguage,
  completion,
  hoverHelp,
  bracketMatching(),
  keymap.of([{ key: 'Mod-;', run: toggleComment }]),
]
