import type { ReactNode } from 'react'
import './common.css'

interface FileButtonProps {
  className?: string
  multiple?: boolean
  onFiles(files: File[]): void
  children: ReactNode
}

/** A real file input that looks like a button. */
export function FileButton(props: FileButtonProps): ReactNode {
  return (
    <label className={`button file-button ${props.className ?? ''}`}>
      {props.children}
      <input
        type="file"
        className="visually-hidden"
        multiple={props.multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])]
          // So that the same file can be chosen again once it is mended.
          target.value = ''
          if (files.length > 0) props.onFiles(files)
        }}
      />
    </label>
  )
}
