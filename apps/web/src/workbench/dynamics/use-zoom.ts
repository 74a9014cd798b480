import type { Figure } from '@bale/model'
import { type RefObject, useLayoutEffect, useState } from 'react'
import { extentOf } from './layout.ts'

const [SMALLEST, SMALLEST_FIT, LARGEST_FIT, LARGEST] = [0.25, 0.55, 1.25, 3]

export interface Zoom {
  scale: number
  by: (factor: number) => void
  fit: () => void
}

/** Fits the diagram to its pane at first and when `layout` changes, but never in the middle of editing. */
export function useZoom(pane: RefObject<HTMLElement | null>, figures: Figure[], layout: unknown): Zoom {
  const [scale, setScale] = useState(1)

  function fit(): void {
    if (!pane.current?.clientWidth || figures.length === 0) return
    const { width, height } = extentOf(figures)
    const fitting = Math.min(pane.current.clientWidth / (width + 1), pane.current.clientHeight / (height + 1))
    setScale(within(fitting, SMALLEST_FIT, LARGEST_FIT))
  }

  useLayoutEffect(fit, [layout])
  return { scale, fit, by: (factor) => setScale(within(scale * factor, SMALLEST, LARGEST)) }
}

function within(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value))
}
