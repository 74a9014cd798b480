import type { ViewMenuEvent, ViewMenuRequest } from '@bale/widgets'
import { Check, PencilRuler } from 'lucide-react'
import { lazy, type ReactNode, Suspense, useState } from 'react'
import { Waiting } from '../common/waiting.tsx'
import type { Desk, DeskProps } from '../workbench/use-desk.ts'
import { useTeacherInterface } from './use-teacher-interface.ts'

const AgentMenu = lazy(() => import('../workbench/monitors/agent-menu.tsx'))
const LayoutEditor = lazy(() => import('../workbench/interface/layout-editor.tsx'))

export function InterfaceTab(props: DeskProps): ReactNode {
  const { side, zoom } = props.desk
  const { state, act } = useTeacherInterface(props)
  const { awaitsEdit = false } = props.connection.getStatus()
  const [menu, setMenu] = useState<ViewMenuRequest | null>(null)

  function showMenu(event: ViewMenuEvent): void {
    event.preventDefault()
    setMenu(event.detail)
  }

  if (!side) {
    const shown = { ...state, zoom: zoom ?? undefined, readOnly: awaitsEdit }
    return (
      <>
        <bale-interface state={shown} aria-busy={awaitsEdit} onwidget-action={act} onview-menu={showMenu} />
        <Suspense>{menu && <AgentMenu {...props} request={menu} onClose={() => setMenu(null)} />}</Suspense>
      </>
    )
  }
  return (
    <Suspense fallback={<Waiting>Fetching the editor…</Waiting>}>
      <LayoutEditor {...props} side={side} />
    </Suspense>
  )
}

export function EditToggle({ desk }: { desk: Desk }): ReactNode {
  const isEditing = desk.side !== null
  return (
    <button
      className={isEditing ? 'button edit-toggle editing' : 'button quiet edit-toggle'}
      aria-label={isEditing ? 'Done editing' : 'Edit the interface'}
      onClick={() => desk.edit(isEditing ? null : 'widgets')}
    >
      {isEditing ? <Check aria-hidden /> : <PencilRuler aria-hidden />} <span>{isEditing ? 'Done' : 'Edit'}</span>
    </button>
  )
}
