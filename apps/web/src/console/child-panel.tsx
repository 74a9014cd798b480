import type { InterfaceState, WidgetActionEvent } from '@bale/widgets'
import { X } from 'lucide-react'
import { type ReactNode, useId, useState } from 'react'
import type { ChildModel } from './child-models.ts'
import './child-panel.css'
import { LatestSender } from './latest-sender.ts'
import type { RoomConnection } from './room-connection.ts'

export function ChildPanel({ model, connection }: { model: ChildModel; connection: RoomConnection }): ReactNode {
  const { id, widgets, scene } = model
  const { title, ticks, ...shown } = model.state
  const headingId = useId()
  const [slider] = useState(() => new LatestSender())

  function act({ detail: action }: WidgetActionEvent): void {
    const { widget } = action
    if (action.type === 'set') {
      slider[action.final ? 'now' : 'soon'](() =>
        connection.send({ type: 'child', id, action: { type: 'set', widget, value: action.value } }),
      )
    } else if (action.type !== 'pointer') {
      connection.send({ type: 'child', id, action: { type: action.type, widget } })
    }
  }

  const state: InterfaceState = { audience: 'teacher', widgets, scene, waitingForTicks: ticks === null, ...shown }
  return (
    <section className="child-panel" aria-labelledby={headingId}>
      <header>
        <h2 id={headingId}>{title}</h2>
        {ticks !== null && <span>ticks: {Number(ticks.toFixed(2))}</span>}
        <button
          className="button quiet"
          aria-label={`Hide ${title}`}
          onClick={() => connection.send({ type: 'child', id, action: { type: 'hide' } })}
        >
          <X aria-hidden />
        </button>
      </header>
      <bale-interface state={state} onwidget-action={act} />
    </section>
  )
}
