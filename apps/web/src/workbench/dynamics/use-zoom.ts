import type { Figure } from '@bale/model'
import { type RefObject, useEffect, useEffectEvent, useState } from 'react'
import { extentOf } from './layout.ts'

const [SMALLEST, SMALLEST_FIT, LARGEST] = [0.25, 0.55, 3]

export interface Zoom {
  scale: number
  by: (factor: number) => void
  fit: () => void
}

/** Fits the diagram to its pane whenever the editor is resized, until a zoom is chosen. An edit never changes it. */
export function useZoom(pane: RefObject<HTMLElement | null>, figures: Figure[]): Zoom {
  const [fitted, setFitted] = useState(1)
  const [chosen, choose] = useState<number | null>(null)
  const scale = chosen ?? fitted

  function measure(): void {
    if (!pane.current?.clientWidth) return
    const { width, height } = extentOf(figures)
    const fitting = Math.min(pane.current.offsetWidth / (width + 1), pane.current.offsetHeight / (height + 1))
    setFitted(within(fitting, SMALLEST_FIT, 1))
  }

  function fit(): void {
    measure()
    choose(null)
  }

  const onResize = useEffectEvent(measure)
  useEffect(() => {
    // The pane itself also changes as problems come and go.
    const observer = new ResizeObserver(() => onResize())
    if (pane.current?.parentElement) observer.observe(pane.current.parentElement)
    return () => observer.disconnect()
  }, [pane])

  return { scale, fit, by: (factor) => choose(within(scale * factor, SMALLEST, LARGEST)) }
}

function within(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}
