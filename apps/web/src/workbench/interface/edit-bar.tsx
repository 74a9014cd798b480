import type { Box } from '@bale/model'
import { Plus, Redo2, SlidersHorizontal, Trash2, Undo2 } from 'lucide-react'
import { Fragment, type ReactNode } from 'react'
import { shortcutText } from '../editor/tool.tsx'
import { CheckItem, Item, Menu, Separator } from '../menus/menu.tsx'
import type { ModelStore } from '../store/model-store.ts'
import { aligned, madeAlike, spacedEvenly } from './geometry.ts'
import type { LayoutEditor } from './use-layout-editor.ts'
import { canDelete, hasRoomFor, KIND_NAMES, type WidgetType } from './widget-kinds.ts'

type Arrangement = [label: string, leastCount: number, arrange: (boxes: Box[]) => Box[]]

const ARRANGEMENTS: Arrangement[][] = [
  [
    ['Align left edges', 2, (boxes) => aligned(boxes, 'x', 0)],
    ['Align centers', 2, (boxes) => aligned(boxes, 'x', 0.5)],
    ['Align right edges', 2, (boxes) => aligned(boxes, 'x', 1)],
    ['Align tops', 2, (boxes) => aligned(boxes, 'y', 0)],
    ['Align middles', 2, (boxes) => aligned(boxes, 'y', 0.5)],
    ['Align bottoms', 2, (boxes) => aligned(boxes, 'y', 1)],
  ],
  [
    ['Space evenly across', 3, (boxes) => spacedEvenly(boxes, 'x')],
    ['Space evenly down', 3, (boxes) => spacedEvenly(boxes, 'y')],
    ['Make the same width', 2, (boxes) => madeAlike(boxes, 'width')],
    ['Make the same height', 2, (boxes) => madeAlike(boxes, 'height')],
  ],
]

interface EditBarProps {
  editor: LayoutEditor
  store: ModelStore
  onAdd: (type: WidgetType) => void
  onOpen: (index: number) => void
}

export function EditBar({ editor, store, onAdd, onOpen }: EditBarProps): ReactNode {
  const { widgets, selection, side } = editor
  const isEmpty = selection.length === 0
  const types = (Object.keys(KIND_NAMES) as WidgetType[]).filter(
    (type) => type !== (side === 'widgets' ? 'view' : 'output'),
  )

  return (
    <div className="edit-tools">
      <Menu label="Add" icon={<Plus aria-hidden />} className="primary">
        {types.map((type) => (
          <Item key={type} disabled={!hasRoomFor(type, widgets, side)} onSelect={() => onAdd(type)}>
            {KIND_NAMES[type]}
          </Item>
        ))}
      </Menu>
      <Menu label="Arrange">
        <Item aside={shortcutText('Mod-a')} onSelect={() => editor.select([...widgets.keys()])}>
          Select all
        </Item>
        <Item aside={shortcutText('Mod-c')} disabled={isEmpty} onSelect={editor.copy}>
          Copy
        </Item>
        <Item aside={shortcutText('Mod-v')} onSelect={editor.paste}>
          Paste
        </Item>
        <Item aside={shortcutText('Mod-d')} disabled={isEmpty} onSelect={editor.duplicate}>
          Duplicate
        </Item>
        {ARRANGEMENTS.map((group, index) => (
          <Fragment key={index}>
            <Separator />
            {group.map(([label, leastCount, arrange]) => (
              <Item key={label} disabled={selection.length < leastCount} onSelect={() => editor.arrange(arrange)}>
                {label}
              </Item>
            ))}
          </Fragment>
        ))}
        <Separator />
        <CheckItem checked={editor.snaps} onChange={(snapToGrid) => void store.edit({ snapToGrid })}>
          Snap to the grid and to edges
        </CheckItem>
      </Menu>
      <Tool label="Settings of the widget" disabled={selection.length !== 1} onClick={() => onOpen(selection[0])}>
        <SlidersHorizontal aria-hidden />
      </Tool>
      <Tool
        label="Delete"
        disabled={!selection.some((index) => canDelete(widgets[index], side))}
        onClick={editor.remove}
      >
        <Trash2 aria-hidden />
      </Tool>
      <Tool label="Undo" disabled={!store.canUndo(side)} onClick={editor.undo}>
        <Undo2 aria-hidden />
      </Tool>
      <Tool label="Redo" disabled={!store.canRedo(side)} onClick={editor.redo}>
        <Redo2 aria-hidden />
      </Tool>
    </div>
  )
}

interface ToolProps {
  label: string
  disabled: boolean
  onClick: () => void
  children: ReactNode
}

/** It keeps the focus when it has nothing more to do, which a truly disabled button would drop. */
function Tool({ label, disabled, onClick, children }: ToolProps): ReactNode {
  return (
    <button
      className="button quiet edit-tool"
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={() => disabled || onClick()}
    >
      {children}
    </button>
  )
}
