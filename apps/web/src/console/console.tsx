import { pages } from '@bale/protocol'
import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react'
import { ClassPanel } from '../classroom/class-panel.tsx'
import { RoomTools } from '../classroom/room-tools.tsx'
import { Progress } from '../common/progress.tsx'
import { Devices } from '../devices/devices.tsx'
import { EditNotice } from '../workbench/edit-notice.tsx'
import { useDesk } from '../workbench/use-desk.ts'
import { ChildPanel } from './child-panel.tsx'
import { CloseRoom } from './close-room.tsx'
import { CommandCenter } from './command-center.tsx'
import './console.css'
import { FilesTab } from './files-tab.tsx'
import { EditToggle, InterfaceTab } from './interface-tab.tsx'
import { JoinCode } from './join.tsx'
import { LazyTabPanel } from './lazy-tab-panel.tsx'
import { ModelDialog } from './model-dialog.tsx'
import { ConversionNotes, Problems } from './notices.tsx'
import type { RoomProps, RoomStatus } from './room-connection.ts'
import { RunControls } from './run-controls.tsx'
import { TabList, TabPanel } from './tabs.tsx'

const CodeTab = lazy(() => import('./code-tab.tsx'))
const DiagramTab = lazy(() => import('../workbench/dynamics/diagram-tab.tsx'))
const InfoTab = lazy(() => import('./info-tab.tsx'))
const MonitorDock = lazy(() => import('../workbench/monitors/monitor-dock.tsx'))
const MenuBar = lazy(() => import('../workbench/menus/menu-bar.tsx'))

export function Console({ room, status, connection }: RoomProps & { status: RoomStatus }): ReactNode {
  const desk = useDesk({ room, connection })
  const { tab, tool: Tool } = desk
  const isSplit = tab === 'Diagram' && desk.isSplit
  const [linkIndex, setLinkIndex] = useState(0)
  const isActivity = room.clientWidgets.length > 0
  const link = room.joinLinks.at(linkIndex) ?? room.joinLinks[0]

  useEffect(() => {
    document.title = `${room.title} · Bale`
  }, [room.title])

  return (
    <div className="console">
      <header className="console-header">
        <a className="brand" href={pages.home} aria-label="Bale home" />
        <div className="console-title">
          <h1>{room.title}</h1>
          {room.editing?.unsaved && <small title="Neither downloaded nor saved to the Commons">Edited</small>}
        </div>
        <nav className="menu-bar" aria-label="Menus">
          <Suspense>
            <MenuBar room={room} connection={connection} desk={desk} />
          </Suspense>
        </nav>
        {isActivity && <JoinCode code={room.code} link={link} />}
        <RoomTools room={room} connection={connection} link={link} />
        <CloseRoom room={room} connection={connection} />
      </header>
      <main className="workspace">
        <div className="toolbar">
          <TabList tabs={desk.tabs} selected={tab} counts={{ Files: room.files.length }} onSelect={desk.showTab} />
          {tab === 'Interface' && <EditToggle desk={desk} />}
          <RunControls room={room} connection={connection} />
        </div>
        {tab !== 'Code' && tab !== 'Diagram' && <EditNotice room={room} connection={connection} desk={desk} />}
        <div className="with-devices">
          <div className="stage">
            <div className={isSplit ? 'panels split' : 'panels'}>
              <ConversionNotes notes={room.conversionNotes} />
              <LazyTabPanel tab="Diagram" selected={tab}>
                <DiagramTab
                  connection={connection}
                  refusal={room.editing?.problem ?? null}
                  isSplit={desk.isSplit}
                  onSplit={desk.setSplit}
                />
              </LazyTabPanel>
              <TabPanel tab="Interface" selected={isSplit ? 'Interface' : tab}>
                <InterfaceTab room={room} connection={connection} desk={desk} />
                {room.childModels.map((model) => (
                  <ChildPanel key={model.id} model={model} connection={connection} />
                ))}
              </TabPanel>
              <LazyTabPanel tab="Info" selected={tab}>
                <InfoTab
                  connection={connection}
                  info={room.info}
                  isEdited={!!room.editing?.revision}
                  files={room.files}
                />
              </LazyTabPanel>
              <LazyTabPanel tab="Code" selected={tab}>
                <CodeTab connection={connection} refusal={room.editing?.problem ?? null} />
              </LazyTabPanel>
              <TabPanel tab="Files" selected={tab}>
                {tab === 'Files' && <FilesTab room={room} connection={connection} />}
              </TabPanel>
            </div>
            <Suspense>{room.agentMonitors.length > 0 && <MonitorDock room={room} connection={connection} />}</Suspense>
          </div>
          <Devices connection={connection} />
        </div>
        <Problems room={room} connection={connection} refusal={status.refusal} />
        <CommandCenter room={room} connection={connection} />
      </main>
      {isActivity && <ClassPanel room={room} connection={connection} link={link} onChooseLink={setLinkIndex} />}
      <Suspense fallback={<Progress>Fetching…</Progress>}>
        {Tool && <Tool room={room} connection={connection} onClose={() => desk.openTool(null)} />}
      </Suspense>
      {room.dialog && <ModelDialog key={room.dialog.id} dialog={room.dialog} room={room} connection={connection} />}
    </div>
  )
}
