import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import './editor-frame.css'

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform)

interface ToolProps {
  icon: LucideIcon
  label: string
  /** In CodeMirror's spelling. */
  keys?: string
  /** Whether the label is shown where there is room. */
  named?: boolean
  pressed?: boolean
  disabled?: boolean
  onClick: () => void
}

export function Tool({ icon: Icon, label, keys, named, pressed, disabled, onClick }: ToolProps): ReactNode {
  return (
    <button
      type="button"
      className="button quiet tool"
      aria-label={label}
      aria-pressed={pressed}
      title={keys ? `${label} (${shortcutText(keys)})` : label}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon aria-hidden />
      {named && <span>{label}</span>}
    </button>
  )
}

/** `Mod-p` as `Ctrl+P`. */
export function shortcutText(key: string): string {
  const names = key.split('-').map((name) => (name === 'Mod' ? (IS_APPLE ? '⌘' : 'Ctrl') : name))
  return names.map((name) => (name.length === 1 ? name.toUpperCase() : name)).join('+')
}
