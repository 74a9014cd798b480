const MOST_STEPS = 200

/** The earlier and the undone values of one thing. */
export class History<Value> {
  private readonly past: Value[] = []
  private future: Value[] = []

  get canUndo(): boolean {
    return this.past.length > 0
  }

  get canRedo(): boolean {
    return this.future.length > 0
  }

  record(replaced: Value): void {
    if (this.past.push(replaced) > MOST_STEPS) this.past.shift()
    this.future = []
  }

  /** The value to go back to, which is `current` if there is none. */
  undo(current: Value): Value {
    return step(this.past, this.future, current)
  }

  redo(current: Value): Value {
    return step(this.future, this.past, current)
  }
}

function step<Value>(from: Value[], to: Value[], current: Value): Value {
  if (from.length === 0) return current
  to.push(current)
  return from.splice(-1)[0]
}
