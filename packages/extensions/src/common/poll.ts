/** Says that about so many steps of a plain loop were done, so that Halt can stop a long computation. */
export type Poll = (steps: number) => void

export function pollOf(context: { poll(passes: number): void }): Poll {
  return (steps) => context.poll(steps)
}
