/** What BehaviorSpace needs of a workspace, beyond what every client does. */
export { prepareCommands, prepareReporter } from './prepared-code.ts'
export { resetWorkspace, seedWorkspace } from './reset.ts'
export { boundsOf, resizeWorld, type Bounds } from './bounds.ts'
