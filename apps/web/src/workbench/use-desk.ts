import { type ComponentType, useState } from 'react'
import type { RoomProps } from '../console/room-connection.ts'
import { loadedStore } from './store/load-store.ts'

export const TABS = ['Interface', 'Info', 'Code', 'Files'] as const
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
  tab: Tab
  showTab: (tab: Tab) => void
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
  const isBlank = room.widgets.length === 1 && room.modelCode.trim() === ''
  const [tab, setTab] = useState<Tab>('Interface')
  const [side, setSide] = useState<Side | null>(isBlank ? 'widgets' : null)
  const [zoom, setZoom] = useState<number | null>(null)
  const [tool, setTool] = useState<Tool | null>(null)

  function showTab(next: Tab): void {
    // As in NetLogo, leaving a tab compiles what was typed there.
    if (next !== tab) void loadedStore(connection)?.run()
    setTab(next)
  }

  function edit(next: Side | null): void {
    showTab('Interface')
    setSide(next)
  }

  return { tab, showTab, side, edit, zoom, setZoom, tool, openTool: (next) => setTool(() => next) }
}
