import { OctagonX } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { LatestSender } from './latest-sender.ts'
import type { RoomProps } from './room-connection.ts'

const tickFormat = new Intl.NumberFormat('en', { maximumFractionDigits: 2, useGrouping: false })

/** The tick counter, the speed slider and Halt. */
export function RunControls({ room, connection }: RoomProps): ReactNode {
  const view = room.widgets.find((widget) => widget.type === 'view')
  return (
    <div className="run-controls">
      {view?.showTickCounter && (
        <span className="ticks">
          <label htmlFor="ticks">{view.tickCounterLabel || 'ticks'}:</label>{' '}
          <output id="ticks" aria-live="off">
            {room.ticks === null ? '–' : tickFormat.format(room.ticks)}
          </output>
        </span>
      )}
      <SpeedSlider room={room} connection={connection} />
      <button className="button danger" title="Stop all running code" onClick={() => connection.send({ type: 'halt' })}>
        <OctagonX aria-hidden /> Halt
      </button>
    </div>
  )
}

function SpeedSlider({ room, connection }: RoomProps): ReactNode {
  const [sender] = useState(() => new LatestSender())
  // The room's speed lags behind the thumb, so the thumb leads for as long as it has the focus.
  const [chosen, setChosen] = useState<number>()
  const speed = chosen ?? room.speed

  function choose(value: number): void {
    setChosen(value)
    sender.soon(() => connection.send({ type: 'speed', speed: value }))
  }

  return (
    <label className="speed">
      <span aria-hidden>{speedText(speed)}</span>
      <input
        type="range"
        aria-label="Speed"
        aria-valuetext={speedText(speed)}
        min={-1}
        max={1}
        step={0.1}
        value={speed}
        onChange={(event) => choose(event.target.valueAsNumber)}
        onBlur={() => setChosen(undefined)}
      />
    </label>
  )
}

function speedText(speed: number): string {
  if (speed === 0) return 'normal speed'
  if (Math.abs(speed) === 1) return speed < 0 ? 'slowest' : 'full speed'
  return speed < 0 ? 'slower' : 'faster'
}
