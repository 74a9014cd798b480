import type { LinkShape, TurtleShape } from '@bale/model'
import { paintLink, paintShape } from '@bale/paint'
import { useEffect, useRef, type ReactNode } from 'react'
import { WHITE } from '../colors/color-names.ts'
import { changingColor } from './palette.ts'

export function TurtlePicture({ shape, size, color }: { shape: TurtleShape; size: number; color?: number }): ReactNode {
  const pose = { x: size / 2, y: size / 2, size, heading: 0, color: color ?? changingColor(shape).number }
  return <Painting width={size} height={size} paint={(canvas) => paintShape(canvas, shape, pose)} />
}

/** A directed link from left to right, which is eight patches long. */
export function LinkPicture({ shape, width }: { shape: LinkShape; width: number }): ReactNode {
  const patchSize = width / 10
  const height = Math.round(width * 0.4)
  const [from, to] = [patchSize, width - patchSize].map((x) => ({ x, y: height / 2 }))
  const pose = { from, to, color: WHITE, thickness: 0, directed: true, end2Size: 1, patchSize }
  return (
    <Painting
      className="link-picture"
      width={width}
      height={height}
      paint={(canvas) => paintLink(canvas, shape, pose)}
    />
  )
}

interface PaintingProps {
  className?: string
  width: number
  height: number
  paint: (canvas: CanvasRenderingContext2D) => void
}

function Painting({ className, width, height, paint }: PaintingProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  useEffect(() => {
    // Setting the size also clears it.
    Object.assign(canvas.current!, { width: width * devicePixelRatio, height: height * devicePixelRatio })
    const context = canvas.current!.getContext('2d')!
    context.scale(devicePixelRatio, devicePixelRatio)
    paint(context)
  })
  return <canvas ref={canvas} className={className} style={{ width, aspectRatio: width / height }} aria-hidden />
}
