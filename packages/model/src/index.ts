export type * from './model.ts'
export type * from './shapes.ts'
export type * from './widgets.ts'
