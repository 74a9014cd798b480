import { type ComponentType, useState } from 'react'
import type { RoomProps } from '../console/room-connection.ts'
import { loadedStore } from './store/load-store.ts'

const TABS = ['Interface', 'Info', 'Code', 'Diagram', 'Files'] as const
export type Tab = (typeof TABS)[number]

/** Which of a model's two interfaces: the teacher's, or the HubNet client's. */
export type Side = 'widgets' | 'clientWidgets'

export interface ToolProps extends RoomProps {
  onClose: () => void
}

/** A dialog that a menu opens. It may suspend. */
export type Tool = ComponentType<ToolProps>

/** What this console is showing. Other consoles on the same room have their own. */
export interface Desk {
  /** The Diagram tab is among them once the model has a diagram, or the tab has been asked for. */
  tabs: Tab[]
  tab: Tab
  showTab: (tab: Tab) => void
  /** Whether the Diagram tab shows the running interface too. */
  isSplit: boolean
  setSplit: (isSplit: boolean) => void
  /** The interface that is being edited, if any. */
  side: Side | null
  edit: (side: Side | null) => void
  /** Null fits the interface to the window. */
  zoom: number | null
  setZoom: (zoom: number | null) => void
  tool: Tool | null
  openTool: (tool: Tool | null) => void
}

export interface DeskProps extends RoomProps {
  desk: Desk
}

export function useDesk({ room, connection }: RoomProps): Desk {
  const isBlank = room.widgets.length === 1 && room.modelCode.trim() === '' && !room.hasDiagram
  const [tab, setTab] = useState<Tab>('Interface')
  const [wantsDiagram, setWantsDiagram] = useState(false)
  const [isSplit, setSplit] = useState(room.widgets.some(({ type }) => type === 'plot'))
  const [side, setSide] = useState<Side | null>(isBlank ? 'widgets' : null)
  const [zoom, setZoom] = useState<number | null>(null)
  const [tool, setTool] = useState<Tool | null>(null)

  function showTab(next: Tab): void {
    // As in NetLogo, leaving a tab compiles what was typed there.
    if (next !== tab) void loadedStore(connection)?.run()
    if (next === 'Diagram') setWantsDiagram(true)
    setTab(next)
  }

  function edit(next: Side | null): void {
    showTab('Interface')
    setSide(next)
  }

  const tabs = TABS.filter((each) => each !== 'Diagram' || wantsDiagram || room.hasDiagram)
  return {
    tabs,
    tab,
    showTab,
    isSplit,
    setSplit,
    side,
    edit,
    zoom,
    setZoom,
    tool,
    openTool: (next) => setTool(() => next),
  }
}
