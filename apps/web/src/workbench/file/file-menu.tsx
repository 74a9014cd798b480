import type { ModelFormat } from '@bale/model'
import { pages, type Transfer } from '@bale/protocol'
import { failureOf } from '@bale/widgets/api'
import { lazy, type ReactNode, useEffect, useEffectEvent, useState } from 'react'
import { Modal } from '../../common/modal.tsx'
import { Progress } from '../../common/progress.tsx'
import { Item, Menu, Separator, Submenu } from '../menus/menu.tsx'
import { loadStore } from '../store/load-store.ts'
import type { DeskProps } from '../use-desk.ts'
import { chooseFile } from './choose-file.ts'
import { openAndEnter } from './open-and-enter.ts'
import { draftKey, isUnsaved, recentEntries, type RecentEntry } from './recent.ts'
import { exportCode, exportFile, exportInterface, importFile } from './transfers.ts'
import { useLeaveGuard } from './use-leave-guard.tsx'

const CommonsDialog = lazy(() => import('./commons-dialog.tsx'))
const RenameDialog = lazy(() => import('./rename-dialog.tsx'))

const MODEL_TYPES = '.nlogo,.nlogox,.nlogo3d,.nlogox3d,.zip'
const IMPORTS: [label: string, what: Transfer, accept: string][] = [
  ['World…', 'import-world', '.csv,.txt'],
  ['Patch colors…', 'import-pcolors', 'image/*'],
  ['Patch colors as RGB…', 'import-pcolors-rgb', 'image/*'],
  ['Drawing…', 'import-drawing', 'image/*'],
]

/** Shows a wait and a failure. */
type Attempt = (waitText: string, work: Promise<unknown>) => void

export function FileMenu(props: DeskProps): ReactNode {
  const { room, connection, desk } = props
  const [waitText, setWaitText] = useState('')
  const [remarks, setRemarks] = useState<string[]>([])
  const { leave, question } = useLeaveGuard(props)

  const attempt: Attempt = (text, work) => {
    setWaitText(text)
    void work.catch((error: unknown) => connection.refuse(failureOf(error).message)).then(() => setWaitText(''))
  }

  function open(how: Parameters<typeof openAndEnter>[0]): void {
    leave(() => {
      const opened = openAndEnter(how)
      attempt('Opening…', opened)
      return opened
    })
  }

  function download(form?: ModelFormat | 'zip'): void {
    const saved = import('./saving.ts').then((saving) => saving.download(connection, form))
    attempt('Preparing the file…', saved.then(setRemarks))
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || event.altKey) return
    event.preventDefault()
    download()
  })
  useEffect(() => {
    window.addEventListener('keydown', onKey)
    return () => window.removeEventListener('keydown', onKey)
  }, [])

  return (
    <>
      <Menu label="File">
        <Item onSelect={() => open((opening) => opening.openNewModel())}>New model</Item>
        <Item onSelect={() => chooseFile(MODEL_TYPES, (file) => open((opening) => opening.openForEditing(file)))}>
          Open a file…
        </Item>
        <Submenu label="Open recent">
          <RecentItems
            except={draftKey(connection.auth)}
            onOpen={(entry) => open((opening) => opening.openRecent(entry))}
          />
        </Submenu>
        <Item onSelect={() => location.assign(pages.home)}>Models library</Item>
        <Separator />
        <Item onSelect={() => desk.openTool(CommonsDialog)}>Save to the Commons…</Item>
        <Item onSelect={() => download('nlogo')}>Download as .nlogo</Item>
        <Item onSelect={() => download('nlogox')}>Download as .nlogox</Item>
        {room.files.length > 0 && <Item onSelect={() => download('zip')}>Download with its files</Item>}
        <Item onSelect={() => desk.openTool(RenameDialog)}>Rename…</Item>
        <Separator />
        <Exports {...props} attempt={attempt} />
        <Imports {...props} attempt={attempt} />
      </Menu>
      {waitText && <Progress>{waitText}</Progress>}
      {remarks.length > 0 && <Remarks remarks={remarks} onClose={() => setRemarks([])} />}
      {question}
    </>
  )
}

function RecentItems({ except, onOpen }: { except: string; onOpen: (entry: RecentEntry) => void }): ReactNode {
  const [entries, setEntries] = useState<RecentEntry[]>()
  useEffect(() => void recentEntries().then((all) => setEntries(all.filter(({ key }) => key !== except))), [except])
  if (!entries?.length) {
    return (
      <Item disabled onSelect={() => {}}>
        {entries ? 'No other models yet' : 'Fetching…'}
      </Item>
    )
  }
  return entries.map((entry) => (
    <Item key={entry.key} aside={new Date(entry.time).toLocaleDateString()} onSelect={() => onOpen(entry)}>
      {entry.name} {isUnsaved(entry) && '(not saved)'}
    </Item>
  ))
}

function Exports({ attempt, ...props }: DeskProps & { attempt: Attempt }): ReactNode {
  const plots = props.room.widgets.filter((widget) => widget.type === 'plot')
  const item = (label: string, save: () => Promise<void>, key = label): ReactNode => (
    <Item key={key} onSelect={() => attempt('Exporting…', save())}>
      {label}
    </Item>
  )
  return (
    <Submenu label="Export">
      {item('World', () => exportFile(props, 'export-world'))}
      {item('View', () => exportFile(props, 'export-view'))}
      {item('Interface', () => {
        props.desk.edit(null)
        return exportInterface(props)
      })}
      {item('Output', () => exportFile(props, 'export-output'))}
      {item('Code', () => exportCode(props))}
      {plots.length > 0 && <Separator />}
      {plots.map(({ name }, index) => item(`Plot “${name}”`, () => exportFile(props, 'export-plot', name), `${index}`))}
      {plots.length > 1 && item('All plots', () => exportFile(props, 'export-all-plots'))}
    </Submenu>
  )
}

function Imports({ attempt, ...props }: DeskProps & { attempt: Attempt }): ReactNode {
  async function takeClient(file: File): Promise<void> {
    const { importClient } = await import('../hubnet/import-client.ts')
    await importClient(file, await loadStore(props.connection))
    props.desk.edit('clientWidgets')
  }
  const item = (label: string, accept: string, take: (file: File) => Promise<void>): ReactNode => (
    <Item key={label} onSelect={() => chooseFile(accept, (file) => attempt('Importing…', take(file)))}>
      {label}
    </Item>
  )
  return (
    <Submenu label="Import">
      {IMPORTS.map(([label, what, accept]) => item(label, accept, (file) => importFile(props, what, file)))}
      {item('HubNet client interface…', MODEL_TYPES, takeClient)}
    </Submenu>
  )
}

function Remarks({ remarks, onClose }: { remarks: string[]; onClose: () => void }): ReactNode {
  return (
    <Modal title="About the downloaded file" onCancel={onClose} onSubmit={onClose}>
      {remarks.map((remark) => (
        <p key={remark}>{remark}</p>
      ))}
      <div className="dialog-buttons">
        <button className="button primary">OK</button>
      </div>
    </Modal>
  )
}
