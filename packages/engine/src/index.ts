export { findPath } from './open/find-path.ts'
export { convertInclude, openModelFile, traceInclude, type OpenedModel } from './open/index.ts'
