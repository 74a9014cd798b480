import type { ViewSubject } from '@bale/protocol'
import type { Scene } from '@bale/widgets'
import { ZoomIn, ZoomOut } from 'lucide-react'
import { type ReactNode, useState } from 'react'

interface CloseUpProps {
  scene: Scene
  subject: ViewSubject
  firstRadius: number
}

export function CloseUp({ scene, subject, firstRadius }: CloseUpProps): ReactNode {
  const { width, height } = scene.mirror.geometry
  // Each step of the slider shows the same share more, in a world of any size.
  const [zoom, setZoom] = useState(-Math.log2(2 * Math.max(0, firstRadius) + 1))
  const patchesAcross = 2 ** -zoom
  return (
    <div className="close-up">
      <bale-close-up
        role="img"
        aria-label="Close-up"
        scene={scene}
        subject={subject}
        radius={(patchesAcross - 1) / 2}
      />
      <div>
        <ZoomOut aria-hidden />
        <input
          type="range"
          aria-label="Zoom"
          aria-valuetext={`${Math.round(patchesAcross)} patches across`}
          min={-Math.ceil(Math.log2(Math.max(width, height, 8)))}
          max={0}
          step={0.125}
          value={zoom}
          onChange={(event) => setZoom(event.target.valueAsNumber)}
        />
        <ZoomIn aria-hidden />
      </div>
    </div>
  )
}
