export { openModelFile, type OpenedModel } from './open/index.ts'
