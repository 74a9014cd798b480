import { CompileError, diagnostics, type Snippet } from '@bale/lang'
import { raise } from '../errors.ts'
import type { Compiled } from '../values/anonymous.ts'
import type { Actor } from '../world/agent.ts'
import type { Compiler } from './compiler.ts'
import { runStringExit } from './exits.ts'

/** A model that makes ever new strings must not keep them all. */
const MOST_KEPT = 2000

/** The strings that one `run` or `runresult` has compiled. */
export class RunStrings {
  /** By the kind of the running agent, then by text. */
  private readonly compiled = Array.from({ length: 4 }, () => new Map<string, Compiled<unknown>>())

  constructor(
    private readonly compiler: Compiler,
    private readonly kind: Snippet['kind'],
    private readonly locals: readonly string[],
    private readonly isConcurrent: boolean,
  ) {}

  /** @throws RuntimeError if the text does not compile. */
  get(text: string, self: Actor): Compiled<unknown> {
    const known = this.compiled[self.kind]
    let compiled = known.get(text)
    if (!compiled) {
      if (known.size >= MOST_KEPT) known.clear()
      known.set(text, (compiled = this.compile(text, self)))
    }
    return compiled
  }

  /** The message that compiling `text` gives, or "". */
  problemIn(text: string, self: Actor): string {
    try {
      this.compiler.check(this.snippet(text, self))
      return ''
    } catch (error) {
      if (error instanceof CompileError) return error.message
      throw error
    }
  }

  private compile(text: string, self: Actor): Compiled<unknown> {
    const { compiler, kind, isConcurrent } = this
    const options = kind === 'command' ? { frame: 'run', exit: runStringExit, isConcurrent } : { frame: 'runresult' }
    try {
      return compiler.compile(compiler.check(this.snippet(text, self)), options)
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      return raise(
        kind === 'command' ? error.message : error.message.replace(diagnostics.failedConstant('').message, ''),
      )
    }
  }

  private snippet(text: string, self: Actor): Snippet {
    const { kind, locals } = this
    return { text, kind, source: kind === 'command' ? 'run' : 'runresult', runBy: 1 << self.kind, locals }
  }
}
