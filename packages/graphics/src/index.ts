export { type CanvasGraphics, type CanvasGraphicsOptions, createCanvasGraphics } from './canvas-graphics.ts'
export { MAX_PIXELS } from './images.ts'
