import { ChevronDown } from 'lucide-react'
import { type MouseEvent, type ReactNode, useId } from 'react'
import './layout.css'

interface LinkMenuProps {
  label: ReactNode
  className?: string
  children: ReactNode
}

/** A button that opens a list of links. The browser closes it on Escape or a click outside. */
export function LinkMenu({ label, className = '', children }: LinkMenuProps): ReactNode {
  const id = useId()

  function closeAfterLink({ target, currentTarget }: MouseEvent<HTMLElement>): void {
    if (target instanceof Element && target.closest('a, [data-closes-menu]')) currentTarget.hidePopover()
  }

  return (
    <>
      <button type="button" className={`button ${className}`} popoverTarget={id}>
        {label} <ChevronDown aria-hidden />
      </button>
      <div id={id} className="site-menu" popover="auto" onClick={closeAfterLink}>
        {children}
      </div>
    </>
  )
}
