/** The index that a draw from [0, 1) lands on, given the running totals of the weights. */
export function pickByWeight(runningTotals: readonly number[], draw: number): number {
  const goal = draw * runningTotals[runningTotals.length - 1]
  let low = 0
  let high = runningTotals.length - 1
  while (low < high) {
    const middle = (low + high) >>> 1
    if (runningTotals[middle] <= goal) low = middle + 1
    else high = middle
  }
  return low
}
