import { redo, toggleComment, undo } from '@codemirror/commands'
import { openSearchPanel } from '@codemirror/search'
import type { Command } from '@codemirror/view'
import {
  BookOpen,
  Check,
  IndentIncrease,
  List,
  ListTree,
  LocateFixed,
  MessageSquareCode,
  Redo2,
  Search,
  TextCursorInput,
  Undo2,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { reindentSelection } from '../editor/indenting.ts'
import { shortcutText, Tool } from '../editor/tool.tsx'
import type { CodeActions } from './file-editor.tsx'
import { SHORTCUTS } from './shortcuts.ts'

interface CodeToolbarProps {
  actions: CodeActions
  isChecking: boolean
  showsHelp: boolean
  /** Runs a command in the editor that is showing. */
  onCommand: (command: Command) => void
  onToggleHelp: () => void
}

export function CodeToolbar({ actions, isChecking, showsHelp, onCommand, onToggleHelp }: CodeToolbarProps): ReactNode {
  return (
    <div className="editor-toolbar">
      <button
        type="button"
        className="button primary"
        title={`Check the code, and run it in the room (${shortcutText(SHORTCUTS.check[0])})`}
        onClick={actions.check}
      >
        {isChecking ? <span className="spinner" /> : <Check aria-hidden />} Check
      </button>
      <Tool named icon={List} label="Procedures" keys={SHORTCUTS.procedures[0]} onClick={actions.procedures} />
      <Tool named icon={Search} label="Find" keys="Mod-f" onClick={() => onCommand(openSearchPanel)} />
      <div className="tool-group">
        <Tool icon={Undo2} label="Undo" keys="Mod-z" onClick={() => actions.undoRename() || onCommand(undo)} />
        <Tool icon={Redo2} label="Redo" keys="Mod-Shift-z" onClick={() => onCommand(redo)} />
      </div>
      <div className="tool-group">
        <Tool named icon={MessageSquareCode} label="Comment" keys="Mod-;" onClick={() => onCommand(toggleComment)} />
        <Tool named icon={IndentIncrease} label="Indent" keys="Tab" onClick={() => onCommand(reindentSelection)} />
      </div>
      <div className="tool-group">
        <Tool
          named
          icon={LocateFixed}
          label="Go to definition"
          keys={SHORTCUTS.definition[0]}
          onClick={actions.definition}
        />
        <Tool named icon={ListTree} label="Show uses" keys={SHORTCUTS.uses[0]} onClick={actions.uses} />
        <Tool named icon={TextCursorInput} label="Rename" keys={SHORTCUTS.rename[0]} onClick={actions.rename} />
      </div>
      <Tool
        named
        pressed={showsHelp}
        icon={BookOpen}
        label="Dictionary"
        keys={SHORTCUTS.help[0]}
        onClick={onToggleHelp}
      />
    </div>
  )
}
