import type { ReactNode } from 'react'
import './code-colors.css'
import { coloredPieces } from './colored-pieces.ts'

/** NetLogo code in its colours, to stand inside a `code` element. */
export function ColoredCode({ code }: { code: string }): ReactNode {
  return coloredPieces(code).map(({ text, className }, index) => (
    <span key={index} className={className}>
      {text}
    </span>
  ))
}
