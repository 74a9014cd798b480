import type { FrameSize } from '@bale/extensions/devices'
import { type ReactNode, useEffect, useRef } from 'react'
import { DevicePanel } from '../device-panel.tsx'
import type { VideoSource } from './source.ts'

interface PlayerProps {
  source: VideoSource | null
  size: FrameSize | null
  onClose: () => void
}

export function Player({ source, size, onClose }: PlayerProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)

  useEffect(() => {
    if (!source) return undefined
    let frame = requestAnimationFrame(function paint() {
      if (canvas.current) source.paint(canvas.current)
      frame = requestAnimationFrame(paint)
    })
    return () => cancelAnimationFrame(frame)
  }, [source])

  return (
    <DevicePanel title="Video" onClose={onClose}>
      <div className="device-screen">
        {source && (
          <canvas ref={canvas} className="video-player" role="img" aria-label="Video" {...(size ?? source.size)} />
        )}
      </div>
      {!source && <small>The model has no camera or movie open.</small>}
    </DevicePanel>
  )
}
