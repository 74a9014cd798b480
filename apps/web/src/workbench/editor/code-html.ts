import codeColors from './code-colors.css?inline'
import { coloredPieces } from './colored-pieces.ts'
import { ModelCode, type CodeModel } from './model-code.ts'

/** A page that shows code in its colours, and needs no other file. */
export function codeToHtml(code: string, model: CodeModel, title = 'Code'): string {
  const page = document.implementation.createHTMLDocument(title)
  const listing = page.body.appendChild(page.createElement('pre'))
  for (const { text, className } of coloredPieces(code, new ModelCode(model).symbols)) {
    listing.append(className ? Object.assign(page.createElement('span'), { className, textContent: text }) : text)
  }
  // The content security policy lets this page make no style element, even in another document.
  const head = `<meta charset="utf-8"><meta name="color-scheme" content="light dark"><style>${codeColors}</style>`
  return `<!doctype html>\n<html lang="en">\n<head>${head}${page.head.innerHTML}</head>\n${page.body.outerHTML}\n</html>\n`
}
