import type { ReactNode } from 'react'
import { pathInFolder } from '../../common/path-in-folder.ts'
import { NameDialog } from './name-dialog.tsx'

interface IncludeDialogProps {
  /** The paths that are included already. */
  included: readonly string[]
  onInclude: (path: string) => void
  onCancel: () => void
}

const LONGEST_PATH = 255

export function IncludeDialog({ included, onInclude, onCancel }: IncludeDialogProps): ReactNode {
  function whyNot(name: string): string | null {
    const path = pathOf(name)
    if (/(^|\/)\.nls$/i.test(path)) return 'Type a name for the file.'
    if (/[\p{Cc}"*:<>?|]/u.test(path)) return 'A file’s name cannot hold any of " * : < > ? |'
    if (path.length > LONGEST_PATH) return `A file’s name can have ${LONGEST_PATH} characters at most.`
    return included.includes(path) ? `${path} is included already.` : null
  }

  return (
    <NameDialog
      title="Include a file"
      label="File name"
      hint="A new .nls file is made, unless the model’s folder has one of this name."
      action="Include"
      initial=""
      whyNot={whyNot}
      onName={(name) => onInclude(pathOf(name))}
      onCancel={onCancel}
    />
  )
}

function pathOf(name: string): string {
  return pathInFolder(/\.nls$/i.test(name) ? name : `${name}.nls`)
}
