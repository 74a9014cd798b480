const SCALES = [0.93, 0.86, 0.8, 0.74, 0.68, 0.62, 0.56, 0.5]

const waiting = new Set<HTMLElement>()

/** Shrinks each element's text, through `--fit`, until it fits: authors sized their boxes for other fonts. */
export function fitTextSoon(elements: Iterable<HTMLElement>): void {
  const scheduled = waiting.size > 0
  for (const element of elements) waiting.add(element)
  if (!scheduled && waiting.size > 0) requestAnimationFrame(fitWaiting)
}

/** All elements take each step together, so that a step costs one layout. */
function fitWaiting(): void {
  let elements = [...waiting]
  waiting.clear()
  for (const element of elements) element.style.removeProperty('--fit')
  for (const scale of SCALES) {
    elements = elements.filter(overflows)
    for (const element of elements) element.style.setProperty('--fit', String(scale))
  }
}

function overflows(element: HTMLElement): boolean {
  return element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight + 1
}
