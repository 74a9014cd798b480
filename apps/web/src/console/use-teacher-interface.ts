import type { InterfaceState, WidgetActionEvent } from '@bale/widgets'
import { useState } from 'react'
import { LatestSender } from './latest-sender.ts'
import type { RoomProps } from './room-connection.ts'

export interface TeacherInterface {
  state: InterfaceState
  act: (event: WidgetActionEvent) => void
}

/** What the teacher's widgets show, and what carries out their actions. */
export function useTeacherInterface({ room, connection }: RoomProps): TeacherInterface {
  const [pointer] = useState(() => new LatestSender())
  const [slider] = useState(() => new LatestSender())

  function act({ detail: action }: WidgetActionEvent): void {
    if (action.type === 'pointer') {
      const { x, y, down, inside, phase } = action
      pointer[phase === 'move' ? 'soon' : 'now'](() => connection.send({ type: 'mouse', x, y, down, inside }))
    } else if (action.type === 'set') {
      slider[action.final ? 'now' : 'soon'](() => connection.setValue(action.widget, action.value))
    } else {
      connection.send({ type: action.type, widget: action.widget })
    }
  }

  const { widgets, scene, sliderBounds, pressed, output } = room
  const state: InterfaceState = {
    audience: 'teacher',
    widgets,
    scene,
    values: { ...room.values, ...connection.getStatus().unconfirmed },
    sliderBounds,
    pressed,
    waitingForTicks: room.ticks === null,
    output,
  }
  return { state, act }
}
