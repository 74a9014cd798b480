/** Editing a room's model. The room keeps one draft for all its consoles, and runs the last one that compiled. */
import * as z from 'zod'
import type { Diagnostic } from './http.ts'

const includedPath = z
  .string()
  .max(255)
  .regex(/\.nls$/i, 'The name of an included file must end in .nls.')

export const draftSchema = z.object({
  /** Rises with every edit. */
  revision: z.int().nonnegative(),
  fileName: z
    .string()
    .max(255)
    .regex(/^[^\p{Cc}/\\]+$/u, 'A model needs a name, without slashes or line breaks.'),
  /** The model file, as .nlogo or .nlogox. */
  text: z.string(),
  /** The text of each included file, by path. */
  includes: z.record(includedPath, z.string()),
  /** True if it holds work that has been neither downloaded nor saved to the Commons. */
  unsaved: z.boolean(),
})
export type Draft = z.infer<typeof draftSchema>

/** `revision` is that of the draft that was edited. Without `run`, the room only keeps the new draft. */
export const editRequestSchema = draftSchema.extend({ run: z.boolean() })
export type EditRequest = z.infer<typeof editRequestSchema>

/** Why the room does not run its draft. */
export interface DraftProblem {
  message: string
  diagnostic?: Diagnostic
}

export interface EditStatus extends Pick<Draft, 'revision' | 'unsaved'> {
  /** From the last attempt to run the draft. */
  problem: DraftProblem | null
}

export interface EditReply extends EditStatus {
  /** False if another console's edit came first. Fetch the draft, and edit that. */
  taken: boolean
}

export const transferSchema = z.enum([
  'export-world',
  'export-plot',
  'export-all-plots',
  'export-view',
  'export-output',
  'import-world',
  'import-pcolors',
  'import-pcolors-rgb',
  'import-drawing',
])
/** The primitive that the room runs for the File menu. */
export type Transfer = z.infer<typeof transferSchema>
