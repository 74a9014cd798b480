import type { WidgetValues } from '@bale/protocol'
import type { InterfaceState, WidgetAction } from '@bale/widgets'
import { type ReactNode, useState } from 'react'
import { LatestSender } from './latest-sender.ts'
import type { RoomProps } from './room-connection.ts'

export function InterfaceTab({ room, connection, unconfirmed }: RoomProps & { unconfirmed: WidgetValues }): ReactNode {
  const [pointer] = useState(() => new LatestSender())
  const [slider] = useState(() => new LatestSender())

  function act(action: WidgetAction): void {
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
    values: { ...room.values, ...unconfirmed },
    sliderBounds,
    pressed,
    waitingForTicks: room.ticks === null,
    output,
  }
  return <bale-interface state={state} onwidget-action={(event) => act(event.detail)} />
}
