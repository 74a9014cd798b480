import type { ReactNode } from 'react'
import type { RoomProps } from './room-connection.ts'
import { useTeacherInterface } from './use-teacher-interface.ts'

export function InterfaceTab(props: RoomProps): ReactNode {
  const { state, act } = useTeacherInterface(props)
  return <bale-interface state={state} onwidget-action={act} />
}
