import { encodeBase64 } from '@bale/model'
import { domToCanvas } from 'modern-screenshot'

const SCALE = 2
/** Enough for an interface that has only just been shown to be laid out and painted. */
const SETTLING_FRAMES = 5

/** The Interface tab as a PNG. `viewPng` is painted in, since a view that WebGL paints cannot be read back. */
export async function interfacePicture(viewPng: Blob): Promise<Blob> {
  for (let frame = 0; frame < SETTLING_FRAMES; frame++) await new Promise(requestAnimationFrame)
  const sheet = document.querySelector('#panel-Interface bale-interface')?.shadowRoot?.querySelector('.sheet, .stack')
  if (!sheet) throw new Error('The interface is not on the screen. Show it, and try again.')
  markChosenOptions(sheet)
  const { backgroundColor } = getComputedStyle(document.body)
  const canvas = await domToCanvas(sheet, { backgroundColor, scale: SCALE, font: { cssText: await loadedFonts() } })

  const view = sheet.querySelector('bale-view')?.shadowRoot?.querySelector('[role=img], bale-space-view')
  if (view) {
    const [origin, { x, y, width, height }] = [sheet.getBoundingClientRect(), view.getBoundingClientRect()]
    const context = canvas.getContext('2d')!
    context.setTransform(SCALE, 0, 0, SCALE, 0, 0)
    context.drawImage(await createImageBitmap(viewPng), x - origin.x, y - origin.y, width, height)
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The interface is too large for a picture.')))),
  )
}

/** The picture is made from a copy of the markup, which knows only of attributes. */
function markChosenOptions(sheet: Element): void {
  for (const { shadowRoot } of sheet.querySelectorAll('bale-chooser')) {
    const options = [...(shadowRoot?.querySelectorAll('option') ?? [])]
    const chosen = options.find(({ selected }) => selected)
    for (const option of options) option.defaultSelected = option === chosen
  }
}

/** The library would find these through a style element, which the content security policy refuses. */
async function loadedFonts(): Promise<string> {
  const ranges = new Set(
    [...document.fonts].filter(({ status }) => status === 'loaded').map((font) => font.unicodeRange),
  )
  const rules = [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules])
  const faces = rules.filter(
    (rule) => rule instanceof CSSFontFaceRule && ranges.has(rule.style.getPropertyValue('unicode-range')),
  )
  return (await Promise.all(faces.map(({ cssText }) => withFontInside(cssText)))).join('\n')
}

async function withFontInside(rule: string): Promise<string> {
  const url = /url\("(.*?)"\)/.exec(rule)?.[1]
  if (!url) return rule
  const bytes = new Uint8Array(await (await fetch(url)).arrayBuffer())
  return rule.replace(url, `data:font/woff2;base64,${encodeBase64(bytes)}`)
}
