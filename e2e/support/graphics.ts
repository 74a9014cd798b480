import type { Page } from '@playwright/test'

/** Makes WebGL in software pass for a GPU, so that the view is painted by Pixi. */
export async function pretendGpu(page: Page): Promise<Page> {
  await page.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext
    const getParameter = Reflect.get(prototype, 'getParameter')
    const UNMASKED_RENDERER = 0x9246
    prototype.getParameter = function (name) {
      return name === UNMASKED_RENDERER ? 'A test GPU' : getParameter.call(this, name)
    }
  })
  return page
}

/** Takes WebGL away, as some school computers do. */
export async function withoutWebGl(page: Page): Promise<Page> {
  await page.addInitScript(() => {
    const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext')
    Reflect.set(HTMLCanvasElement.prototype, 'getContext', function (this: HTMLCanvasElement, type: string) {
      return type === '2d' ? getContext.call(this, type) : null
    })
  })
  return page
}
