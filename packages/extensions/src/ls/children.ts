import {
  CompileError,
  describeValue,
  fail,
  formatValue,
  isAgent,
  isAgentSet,
  isList,
  RuntimeError,
  type ChildModel,
  type List,
  type Value,
} from '@bale/engine/extension'

export class Child {
  name: string

  constructor(
    readonly id: number,
    readonly model: ChildModel,
  ) {
    this.name = model.fileName
  }

  /** `block` is the text between a pair of brackets, and `lets` the [name value] pairs of `ls:let`. */
  run(kind: 'command' | 'reporter', block: string, lets: List, inputs: List): Value {
    const names = inputs.map((_, index) => `__input-${index}`)
    const locals = new Map(lets as [string, Value][])
    names.forEach((name, index) => locals.set(name, inputs[index]))
    if (holdsAgents([...locals.values()])) fail('You cannot pass agents or agentsets to LevelSpace models.')
    const result = this.evaluate(
      kind,
      `(${kind === 'command' ? 'run' : 'runresult'} [ ${block} ] ${names.join(' ')})`,
      locals,
    )
    if (kind === 'reporter' && holdsAgents(result))
      this.fail('You cannot report agents or agentsets from LevelSpace models.')
    return result
  }

  private evaluate(kind: 'command' | 'reporter', text: string, locals: ReadonlyMap<string, Value>): Value {
    try {
      return this.model.run(kind, text, locals)
    } catch (error) {
      if (error instanceof RuntimeError || error instanceof CompileError) this.fail(error.message)
      throw error
    }
  }

  private fail(message: string): never {
    return fail(`Model ${this.id} (${this.name}) encountered an error: ${message}`)
  }
}

function holdsAgents(value: Value): boolean {
  return isList(value) ? value.some(holdsAgents) : isAgent(value) || isAgentSet(value)
}

/** One model's children, in order of creation. */
export class Children {
  readonly byId = new Map<number, Child>()
  private nextId = 0

  add(model: ChildModel): Child {
    const child = new Child(this.nextId++, model)
    this.byId.set(child.id, child)
    return child
  }

  get(id: Value): Child {
    if (typeof id !== 'number') return fail(`A model is named by its number, not by ${describeValue(id)}.`)
    return this.byId.get(id) ?? fail(`There is no model with ID ${formatValue(id)}`)
  }

  named(ids: Value): Child[] {
    return (isList(ids) ? ids : [ids]).map((id) => this.get(id))
  }

  /** One result for one id, and a list for a list. */
  collect(ids: Value, resultOf: (child: Child) => Value): Value {
    return isList(ids) ? this.named(ids).map(resultOf) : resultOf(this.get(ids))
  }

  close(child: Child): void {
    this.byId.delete(child.id)
    child.model.close()
  }

  reset(): void {
    for (const child of this.byId.values()) this.close(child)
    this.nextId = 0
  }
}
