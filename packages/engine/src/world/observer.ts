import type { Value } from '../values/value.ts'
import { OBSERVER, type VariableField } from './agent.ts'

/** The observer, whose variables are the globals. */
export class Observer {
  [global: VariableField]: Value

  get kind(): typeof OBSERVER {
    return OBSERVER
  }

  get name(): string {
    return 'observer'
  }

  get dead(): boolean {
    return false
  }
}
