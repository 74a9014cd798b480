import { History } from 'lucide-react'
import type { ReactNode } from 'react'
import { Item, Menu, Separator } from '../workbench/menus/menu.tsx'

interface HistoryMenuProps {
  /** The latest first. */
  lines: string[]
  onChoose: (index: number) => void
  onClear: () => void
  /** Takes the focus once the menu has closed. */
  onClosed: () => void
}

export default function HistoryMenu({ lines, onChoose, onClear, onClosed }: HistoryMenuProps): ReactNode {
  return (
    <Menu
      label="History"
      icon={<History aria-hidden />}
      className="quiet icon-button history-button"
      onClosed={onClosed}
    >
      {lines.map((line, index) => (
        <Item key={line} onSelect={() => onChoose(index)}>
          <code className="history-line">{line}</code>
        </Item>
      ))}
      <Separator />
      <Item onSelect={onClear}>Clear history</Item>
    </Menu>
  )
}
