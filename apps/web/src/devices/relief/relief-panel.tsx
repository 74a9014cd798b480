import type { ReliefCamera, ReliefMessage } from '@bale/extensions/devices'
import type { DrawingShapes } from '@bale/paint'
import { ZoomIn, ZoomOut } from 'lucide-react'
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react'
import { IconButton } from '../../common/icon-button.tsx'
import { DevicePanel } from '../device-panel.tsx'
import { ReliefPainter } from './paint-relief.ts'
import { orbited, panned, zoomed } from './steering.ts'

const ZOOM_STEP = 1.2
const WHEEL_PIXELS_PER_STEP = 100
/** As a drag of so many pixels. */
const ARROWS = new Map([
  ['ArrowLeft', [-20, 0]],
  ['ArrowRight', [20, 0]],
  ['ArrowUp', [0, -20]],
  ['ArrowDown', [0, 20]],
])

interface ReliefPanelProps {
  view: ReliefMessage
  camera: ReliefCamera
  shapes: DrawingShapes
  onSteer: (change: (camera: ReliefCamera) => ReliefCamera) => void
  onClose: () => void
}

export function ReliefPanel({ view, camera, shapes, onSteer, onClose }: ReliefPanelProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  const lastPointer = useRef({ x: 0, y: 0 })
  const [size, setSize] = useState({ width: 1, height: 1 })

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [contentRect.width, contentRect.height].map((side) => Math.ceil(side * devicePixelRatio))
      setSize({ width, height })
    })
    observer.observe(canvas.current!)
    return () => observer.disconnect()
  }, [])

  // Scenes can come faster than frames, and then only the last is painted.
  const paint = useRef<(() => void) | null>(null)
  useEffect(() => {
    if (!paint.current) requestAnimationFrame(() => paint.current?.())
    paint.current = () => {
      paint.current = null
      const context = canvas.current?.getContext('2d')
      if (context) new ReliefPainter(context, view, camera, shapes).paint()
    }
  }, [view, camera, shapes, size])

  const zoom = (factor: number): void => onSteer((now) => zoomed(now, factor))
  const move = (pans: boolean, across: number, down: number): void =>
    onSteer((now) => (pans ? panned : orbited)(now, across, down))

  function followPointer(event: PointerEvent<HTMLCanvasElement>): void {
    const { x, y } = lastPointer.current
    const isDragging = event.currentTarget.hasPointerCapture(event.pointerId)
    if (isDragging) move(event.shiftKey, event.clientX - x, event.clientY - y)
    lastPointer.current = { x: event.clientX, y: event.clientY }
  }

  function followKey(event: KeyboardEvent): void {
    const arrow = ARROWS.get(event.key)
    if (!arrow) return
    event.preventDefault()
    move(event.shiftKey, arrow[0], arrow[1])
  }

  const tools = (
    <>
      <IconButton label="Move closer" onClick={() => zoom(ZOOM_STEP)}>
        <ZoomIn aria-hidden />
      </IconButton>
      <IconButton label="Move away" onClick={() => zoom(1 / ZOOM_STEP)}>
        <ZoomOut aria-hidden />
      </IconButton>
    </>
  )
  return (
    <DevicePanel title={view.title} tools={tools} onClose={onClose}>
      <div className="device-screen">
        <canvas
          ref={canvas}
          className="relief"
          role="img"
          aria-label={`2.5D view: ${view.title}`}
          tabIndex={0}
          {...size}
          onPointerDown={(event) => {
            lastPointer.current = { x: event.clientX, y: event.clientY }
            event.currentTarget.setPointerCapture(event.pointerId)
          }}
          onPointerMove={followPointer}
          onKeyDown={followKey}
          onWheel={({ deltaY }) => zoom(ZOOM_STEP ** (-deltaY / WHEEL_PIXELS_PER_STEP))}
        />
      </div>
      <small>Drag or use the arrow keys to turn it. Hold Shift to slide it.</small>
    </DevicePanel>
  )
}
