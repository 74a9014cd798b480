import { GeneratorSteps } from '../jobs/concurrent.ts'
import { toStateMachine } from '../optimize/state-machine.ts'
import { Code, commas, js } from './code.ts'
import { ANSWER, renderPieces, type Piece } from './pieces.ts'
import { unwind, type Site } from './unwind.ts'

export const SELF = js`self`
export const MYSELF = js`myself`

/** Collects the statements of one generated function. */
export class FunctionBuilder {
  /** A closure needs a new variable for each run of a `let`, which a state machine does not give. */
  makesClosures = false
  private pieces: Piece[] = []
  private readonly sites: Site[]
  private deepestSlot = 0

  /** `frame` is how the function appears in a stack trace, if at all. */
  constructor(private readonly frame: string | null) {
    this.sites = [{ primitive: frame ?? '', agentSlot: 0, frames: [] }]
  }

  add(piece: Piece): void {
    this.pieces.push(piece)
  }

  /** Gives what `emit` adds, in place of keeping it. */
  collect(emit: () => void): Piece[] {
    const outer = this.pieces
    const inner: Piece[] = (this.pieces = [])
    emit()
    this.pieces = outer
    return inner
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

  plainFunction(parameters: readonly Code[]): Code {
    return js`${head(parameters)} {\n${this.guarded(renderPieces(this.pieces), [])}\n}`
  }

  /** A function that returns the `Steps` of code that takes turns. */
  generator(parameters: readonly Code[]): Code {
    return js`${head(parameters)} {
const generator = (function* () {\n${this.guarded(renderPieces(this.pieces), [ANSWER])}\n})();
return new ${GeneratorSteps}(generator);
}`
  }

  /** Like `generator`, but quicker. What must last between turns is kept in the `Steps` themselves, as `frame`. */
  stateMachine(parameters: readonly Code[], frame: Code, hoist: (code: Code) => Code): Code {
    const { body, lasting, passing } = toStateMachine(this.pieces, js`${frame}.resumeAt`)
    const fields = new Map([...parameters, ...lasting].map((name) => [name, js`${frame}.${name}`]))
    const statements = this.guarded(body.replacing(fields), [js`paused = ${frame}.resumeAt`, ...passing])
    const resume = hoist(js`function (${ANSWER}) {\nconst ${frame} = this, { self, myself } = this;\n${statements}\n}`)
    const initial = [
      js`resume: ${resume}, resumeAt: 0`,
      SELF,
      MYSELF,
      ...parameters,
      ...lasting.map((name) => js`${name}: 0`),
    ]
    return js`${head(parameters)} { return { ${commas(initial)} }; }`
  }

  private guarded(body: Code, variables: readonly Code[]): Code {
    const slots = Array.from({ length: this.deepestSlot }, (_, slot) => js`${this.agent(slot + 1)} = null`)
    return js`let ${commas([js`at = 0`, ...slots, ...variables])};
try {
${body}
} catch (error) { throw ${unwind}(error, ${this.whereabouts()}, ${this.frame}); }`
  }
}

function head(parameters: readonly Code[]): Code {
  return js`function (${commas([SELF, MYSELF, ...parameters])})`
}
