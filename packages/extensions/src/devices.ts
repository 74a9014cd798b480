/** What the extensions that live partly in the teacher's console say to that part, and hear from it. */
export type * from './arduino/messages.ts'
export type * from './gogo/messages.ts'
export type * from './sound/messages.ts'
export type * from './vid/messages.ts'
export type * from './view2.5d/messages.ts'
