export { DEFAULT_LIMITS, MEGABYTE, type SandboxLimits } from './limits.ts'
export { residentBytes } from './memory-watch.ts'
export type {
  Changes,
  EditOutcome,
  ModelSource,
  OpenedModel,
  OpenFailure,
  SandboxInput,
  SeatId,
  SeatInput,
  Snapshot,
} from './messages.ts'
export { productPath } from './product-root.ts'
export {
  type Checkpoint,
  OpenError,
  type ResumeOptions,
  Sandbox,
  type SandboxListener,
  type SandboxOptions,
} from './sandbox.ts'
export { FolderError, VirtualFolder, type Lender } from './virtual-folder.ts'
export { virtualPath } from './virtual-path.ts'
