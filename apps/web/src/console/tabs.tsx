import type { KeyboardEvent, ReactNode } from 'react'

interface TabListProps<Tab extends string> {
  tabs: readonly Tab[]
  selected: Tab
  counts: Partial<Record<Tab, number>>
  onSelect: (tab: Tab) => void
}

export function TabList<Tab extends string>({ tabs, selected, counts, onSelect }: TabListProps<Tab>): ReactNode {
  function onKeyDown(event: KeyboardEvent): void {
    const index = tabs.indexOf(selected)
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key]
    const tab = target === undefined ? undefined : tabs.at(target)
    if (!tab) return
    onSelect(tab)
    document.getElementById(`tab-${tab}`)?.focus()
  }

  return (
    <div className="tabs" role="tablist" onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          role="tab"
          aria-selected={tab === selected}
          aria-controls={`panel-${tab}`}
          tabIndex={tab === selected ? 0 : -1}
          onClick={() => onSelect(tab)}
        >
          {tab}
          {!!counts[tab] && <span className="count">{counts[tab]}</span>}
        </button>
      ))}
    </div>
  )
}

export function TabPanel({
  tab,
  selected,
  children,
}: {
  tab: string
  selected: string
  children: ReactNode
}): ReactNode {
  return (
    <div id={`panel-${tab}`} role="tabpanel" aria-labelledby={`tab-${tab}`} tabIndex={0} hidden={tab !== selected}>
      {children}
    </div>
  )
}
