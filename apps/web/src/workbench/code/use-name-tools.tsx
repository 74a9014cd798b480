import type { Definition } from '@bale/lang/editing'
import { isSame } from '@bale/model'
import { useState, type ReactNode } from 'react'
import { placeOf } from '../editor/meaning.ts'
import { ModelCode } from '../editor/model-code.ts'
import type { CodeActions } from './file-editor.tsx'
import { NameDialog } from './name-dialog.tsx'
import { PlacePicker } from './place-picker.tsx'
import { placesOfUse, procedurePlaces, type Place } from './places.ts'
import { Renaming, type ModelWithFiles } from './renaming.ts'
import type { Editors } from './use-editors.ts'

interface NameToolsOptions {
  current: ModelWithFiles
  editors: Editors
  onChange: (changed: ModelWithFiles) => void
  onNotice: (notice: string) => void
}

type NameActions = Pick<CodeActions, 'procedures' | 'definition' | 'uses' | 'rename' | 'undoRename'>

const NO_NAME = 'Put the cursor on a name that this model defines.'

/** The tools that follow a name through a model, and the dialog that one of them has open. */
export function useNameTools({ current, editors, onChange, onNotice }: NameToolsOptions): [NameActions, ReactNode] {
  const [picking, setPicking] = useState<{ title: string; places: Place[] } | null>(null)
  const [renameAt, setRenameAt] = useState<number | null>(null)
  const [lastRename, setLastRename] = useState<{ before: ModelWithFiles; after: ModelWithFiles } | null>(null)
  const code = new ModelCode(current.model, current.includes)
  const cursor = (): number => editors.view().state.selection.main.from
  // Made anew on each render, since another console may edit while the dialog is open.
  const renaming = renameAt === null ? null : Renaming.at(current, editors.source, renameAt)

  function withDefinition(use: (definition: Definition) => void): void {
    const name = code.symbols.nameAt(editors.source, cursor())
    const definition = name && code.symbols.definitionOf(name)
    if (definition) use(definition)
    else onNotice(NO_NAME)
  }

  function rename(renaming: Renaming, newName: string): void {
    setRenameAt(null)
    const edits = renaming.edits(newName)
    if (renaming.definition.kind === 'local') {
      editors
        .view()
        .dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) })
    } else {
      // This reaches other files and the widgets, where one editor's own undo cannot follow.
      const after = renaming.apply(newName)
      setLastRename({ before: current, after })
      onChange(after)
    }
    onNotice(
      `Renamed ${renaming.definition.text} to ${newName} in ${edits.length} ${edits.length === 1 ? 'place' : 'places'}.`,
    )
  }

  const actions: NameActions = {
    procedures: () => setPicking({ title: 'Procedures', places: procedurePlaces(code) }),
    uses: () =>
      withDefinition((found) => setPicking({ title: `Uses of ${found.text}`, places: placesOfUse(code, found) })),
    definition: () =>
      withDefinition((found) => {
        if (code.textOf(found.source) === undefined) onNotice(`${found.text} is defined in ${placeOf(found.source)}.`)
        else editors.goTo(found)
      }),
    rename: () => withDefinition(() => setRenameAt(cursor())),
    undoRename() {
      if (!lastRename || !isSame(plain(lastRename.after), plain(current))) return false
      onChange(lastRename.before)
      setLastRename(null)
      return true
    },
  }

  const dialog = (
    <>
      {picking && (
        <PlacePicker
          {...picking}
          empty="There are no procedures yet. Start one with to or to-report."
          onPick={(range) => {
            setPicking(null)
            editors.goTo(range)
          }}
          onCancel={() => setPicking(null)}
        />
      )}
      {renaming && (
        <NameDialog
          title={`Rename ${renaming.definition.text}`}
          label="New name"
          hint={
            renaming.definition.kind === 'local'
              ? 'Other locals of this name are left alone.'
              : 'Included files, widgets and experiments follow. Strings and comments are left alone.'
          }
          action="Rename"
          initial={renaming.definition.text}
          whyNot={(name) => renaming.whyNot(name)}
          onName={(name) => rename(renaming, name)}
          onCancel={() => setRenameAt(null)}
        />
      )}
    </>
  )
  return [actions, dialog]
}

function plain({ model, includes }: ModelWithFiles): object {
  return { model, includes: [...includes] }
}
