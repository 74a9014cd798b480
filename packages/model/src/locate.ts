import type { WidgetCodePath } from './code-sites.ts'
import type { FigureTextPath } from './diagram/types.ts'
import { locateFigureInNlogo, locateInNlogo } from './nlogo/locate.ts'
import { locateFigureInNlogox, locateInNlogox } from './nlogox/locate.ts'
import type { ModelFile } from './read.ts'

/**
 * Where a character of a model's code is in `file.text`, escapes and all.
 * `offset` is within a widget's code, or within the Code tab when `widget` is null.
 */
export function locateCode(file: ModelFile, widget: WidgetCodePath | null, offset: number): number {
  if (file.format === 'nlogox') return locateInNlogox(file.text, widget, offset)
  return widget ? locateInNlogo(file.text, file.model.version, widget, offset) : offset
}

/** The same for a name or an expression in the system dynamics diagram. */
export function locateFigureText({ format, text }: ModelFile, path: FigureTextPath, offset: number): number {
  return format === 'nlogox' ? locateFigureInNlogox(text, path, offset) : locateFigureInNlogo(text, path, offset)
}
