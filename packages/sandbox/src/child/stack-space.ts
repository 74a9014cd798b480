/** About 100 kB of stack. */
const PADDING = Array.from({ length: 12_000 }, () => 0)

/**
 * A deep recursion can reach the host with almost no stack left. This overflows first, where the engine reports it
 * as the model's error, and not half way through a message or a frame.
 */
export function requireStackSpace(): void {
  Reflect.apply(Number, undefined, PADDING)
}
