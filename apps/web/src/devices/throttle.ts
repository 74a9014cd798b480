/** Runs `action` at once, and then at most once in each interval, always after the last call. */
export function throttle(action: () => void, intervalMs: number): () => void {
  let isResting = false
  let isOwed = false
  const run = (): void => {
    isOwed = isResting
    if (isResting) return
    isResting = true
    setTimeout(() => {
      isResting = false
      if (isOwed) run()
    }, intervalMs)
    action()
  }
  return run
}
