import { Code, commas, js } from './code.ts'
import { unwind, type Site } from './unwind.ts'

export const SELF = js`self`
export const MYSELF = js`myself`

/** Collects the statements of one generated function. */
export class FunctionBuilder {
  private readonly lines: Code[] = []
  private readonly sites: Site[]
  private deepestSlot = 0

  constructor(name: string) {
    this.sites = [{ primitive: name, agentSlot: 0, frames: [] }]
  }

  add(line: Code): void {
    this.lines.push(line)
  }

  /** The variable for the agent that runs blocks nested this deep. They span the function, so that its `catch` sees them. */
  agent(slot: number): Code {
    this.deepestSlot = Math.max(this.deepestSlot, slot)
    return slot === 0 ? SELF : Code.identifier(`a${slot}`)
  }

  /** A statement that makes `site` the one to blame. */
  reach(site: Site): Code {
    return js`at = ${this.sites.push(site) - 1};`
  }

  /** The latest site and the agents, as the inputs of `unwind` and `caughtMessage`. */
  whereabouts(): Code {
    const agents = Array.from({ length: this.deepestSlot + 1 }, (_, slot) => this.agent(slot))
    return js`${this.sites}[at], [${commas(agents)}]`
  }

  /** The parameter list and the body. `frame` is how it appears in a stack trace. */
  finish(parameters: readonly Code[], frame: string | null): Code {
    const slots = Array.from({ length: this.deepestSlot }, (_, slot) => js`${this.agent(slot + 1)} = null`)
    return js`(${commas([SELF, MYSELF, ...parameters])}) {
let ${commas([js`at = 0`, ...slots])};
try {
${Code.join(this.lines, '\n')}
} catch (error) { throw ${unwind}(error, ${this.whereabouts()}, ${frame}); }
}`
  }
}
