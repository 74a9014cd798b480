import { type ReactNode, useEffect, useId, useRef } from 'react'

interface ModalProps {
  title: string
  className?: string
  /** Escape was pressed. The dialog stays for as long as it is rendered. */
  onCancel?(): void
  onSubmit(fields: FormData): void
  children: ReactNode
}

/** A dialog that holds one form. */
export function Modal(props: ModalProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const titleId = useId()

  useEffect(() => {
    const opener = document.activeElement
    dialog.current?.showModal()
    return () => (opener instanceof HTMLElement ? opener.focus() : undefined)
  }, [])

  return (
    <dialog
      ref={dialog}
      className={props.className}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault()
        props.onCancel?.()
      }}
      // Browsers close a dialog on a second Escape, whatever the page says.
      onClose={(event) => event.currentTarget.isConnected && event.currentTarget.showModal()}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault()
          props.onSubmit(new FormData(event.currentTarget))
        }}
      >
        <h2 id={titleId}>{props.title}</h2>
        {props.children}
      </form>
    </dialog>
  )
}

export function fieldText(fields: FormData, name: string): string {
  const value = fields.get(name)
  return typeof value === 'string' ? value : ''
}
