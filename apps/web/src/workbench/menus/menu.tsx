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
  children: ReactNode
}

export function Menu({ label, icon, className = 'quiet', disabled, children }: MenuProps): ReactNode {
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
          // A dialog gives the focus back to whatever had it as it opened, and the item will be gone by then.
          onClick={({ target }) => target instanceof Element && isPlainItem(target) && trigger.current?.focus()}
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
  disabled?: boolean
  /** Shown at the right: a shortcut or a date. */
  aside?: string
  /** Keeps the menu open, for an item that is used several times in a row. */
  repeats?: boolean
  children: ReactNode
}

export function Item({ onSelect, disabled, aside, repeats, children }: ItemProps): ReactNode {
  return (
    <Dropdown.Item
      className="menu-item"
      disabled={disabled}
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

export function Submenu({ label, disabled, children }: Omit<MenuProps, 'icon' | 'className'>): ReactNode {
  return (
    <Dropdown.Sub>
      <Dropdown.SubTrigger className="menu-item" disabled={disabled}>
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

/** How this keyboard writes Ctrl and a key. */
export function shortcut(key: string): string {
  return /Mac|iP/.test(navigator.platform) ? `⌘${key}` : `Ctrl+${key}`
}
