import type { Point } from '@bale/paint'
import * as Dropdown from '@radix-ui/react-dropdown-menu'
import { Check, ChevronDown, ChevronRight } from 'lucide-react'
import { type ReactNode, useRef } from 'react'
import '../../common/common.css'
import './menu.css'

const SCREEN_MARGIN = 8

interface MenuProps {
  label: string
  icon?: ReactNode
  className?: string
  disabled?: boolean
  /** Puts the focus somewhere other than on the menu's button, once the menu has closed. */
  onClosed?: () => void
  children: ReactNode
}

export function Menu({ label, icon, className = 'quiet', disabled, onClosed, children }: MenuProps): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null)
  return (
    // A modal menu would add a style element, which the content security policy refuses.
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger ref={trigger} className={`button menu-button ${className}`} disabled={disabled}>
        {icon} {label} <ChevronDown aria-hidden />
      </Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={SCREEN_MARGIN}
          loop
          onCloseAutoFocus={(event) => {
            if (onClosed) event.preventDefault()
            onClosed?.()
          }}
          // A dialog gives the focus back to whatever had it as it opened, and the item will be gone by then.
          onClick={({ target }) => target instanceof Element && isPlainItem(target) && trigger.current?.focus()}
        >
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  )
}

interface PointMenuProps {
  label: string
  /** In the window. */
  at: Point
  /** Gets the focus back, unless something else has taken it. */
  opener: HTMLElement
  onClose: () => void
  children: ReactNode
}

/** A context menu, which is open for as long as it is rendered. */
export function PointMenu({ label, at, opener, onClose, children }: PointMenuProps): ReactNode {
  return (
    <Dropdown.Root modal={false} open onOpenChange={onClose}>
      <Dropdown.Portal>
        <Dropdown.Trigger asChild>
          <span className="menu-point" aria-hidden aria-label={label} style={{ left: at.x, top: at.y }} />
        </Dropdown.Trigger>
      </Dropdown.Portal>
      <Dropdown.Portal>
        <Dropdown.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={SCREEN_MARGIN}
          loop
          onContextMenu={(event) => event.preventDefault()}
          // The finger that opened the menu may still focus what is under it.
          onFocusOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => {
            event.preventDefault()
            if (document.activeElement === document.body) opener.focus({ preventScroll: true })
          }}
        >
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  )
}

function isPlainItem(target: Element): boolean {
  return target.closest('[role=menuitem]:not([aria-haspopup], [aria-disabled])') !== null
}

interface ItemProps {
  onSelect: () => void
  /** Called when the pointer or the arrow keys come to the item. */
  onFocus?: () => void
  disabled?: boolean
  /** Shown at the right: a shortcut or a date. */
  aside?: string
  /** Keeps the menu open, for an item that is used several times in a row. */
  repeats?: boolean
  children: ReactNode
}

export function Item({ onSelect, onFocus, disabled, aside, repeats, children }: ItemProps): ReactNode {
  return (
    <Dropdown.Item
      className="menu-item"
      disabled={disabled}
      onFocus={onFocus}
      onClick={(event) => repeats && event.stopPropagation()}
      onSelect={(event) => {
        if (repeats) event.preventDefault()
        onSelect()
      }}
    >
      <span>{children}</span>
      {aside && <small aria-hidden>{aside}</small>}
    </Dropdown.Item>
  )
}

type SubmenuProps = Pick<MenuProps, 'label' | 'disabled' | 'children'> & Pick<ItemProps, 'onFocus'>

export function Submenu({ label, disabled, onFocus, children }: SubmenuProps): ReactNode {
  return (
    <Dropdown.Sub>
      <Dropdown.SubTrigger className="menu-item" disabled={disabled} onFocus={onFocus}>
        <span>{label}</span> <ChevronRight aria-hidden />
      </Dropdown.SubTrigger>
      <Dropdown.Portal>
        <Dropdown.SubContent className="menu submenu" alignOffset={-5} collisionPadding={SCREEN_MARGIN} loop>
          {children}
        </Dropdown.SubContent>
      </Dropdown.Portal>
    </Dropdown.Sub>
  )
}

interface CheckItemProps {
  checked: boolean
  onChange: (checked: boolean) => void
  children: ReactNode
}

export function CheckItem({ checked, onChange, children }: CheckItemProps): ReactNode {
  return (
    <Dropdown.CheckboxItem className="menu-item" checked={checked} onCheckedChange={onChange}>
      <span>{children}</span> {checked && <Check aria-hidden />}
    </Dropdown.CheckboxItem>
  )
}

interface RadioItemsProps<Value> {
  label: string
  labels: Record<Value & string, string>
  value: Value
  onChange: (value: Value) => void
}

export function RadioItems<Value extends string>({
  label,
  labels,
  value,
  onChange,
}: RadioItemsProps<Value>): ReactNode {
  return (
    <Dropdown.RadioGroup aria-label={label} value={value} onValueChange={(chosen) => onChange(chosen as Value)}>
      {Object.entries<string>(labels).map(([choice, text]) => (
        <Dropdown.RadioItem key={choice} className="menu-item" value={choice}>
          <span>{text}</span> {choice === value && <Check aria-hidden />}
        </Dropdown.RadioItem>
      ))}
    </Dropdown.RadioGroup>
  )
}

export function Separator(): ReactNode {
  return <Dropdown.Separator className="menu-separator" />
}
