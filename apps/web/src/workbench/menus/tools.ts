import type { Tool } from '../use-desk.ts'

/** The dialogs of the Tools menu, in groups. Make each with `lazy`, so that only whoever opens it fetches it. */
export const TOOLS: [label: string, tool: Tool][][] = []
