import type { Brush } from './brush.ts'

const SOFTWARE_RENDERER = /swiftshader|llvmpipe|software|basic render/i

/**
 * Gives the Pixi brush, or undefined where there is no GPU: WebGL in software is slower than Canvas 2D. Pixi is fetched
 * only when it will be used, and the view does not wait for it.
 */
export async function loadGpuBrush(): Promise<Brush | undefined> {
  const context = document.createElement('canvas').getContext('webgl2', { antialias: false, stencil: true })
  if (!context) return undefined
  const names = context.getExtension('WEBGL_debug_renderer_info')
  if (SOFTWARE_RENDERER.test(String(context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER)))) {
    context.getExtension('WEBGL_lose_context')?.loseContext()
    return undefined
  }
  try {
    const { createPixiBrush } = await import('./pixi/pixi-brush.ts')
    return await createPixiBrush(context)
  } catch (error) {
    console.warn('The view is painted without the GPU.', error)
    return undefined
  }
}
