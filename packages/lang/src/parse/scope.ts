import { requireFreeForLocal } from '../declare/declare.ts'
import type { Program } from '../declare/program.ts'
import { diagnostics } from '../diagnostics.ts'
import { fail } from '../errors.ts'
import { isKeyword, type Token } from '../lex/token.ts'
import type { Local } from '../tree.ts'

/** An `ask` block and an anonymous procedure each keep their `let`s out of the procedure's slots. */
export type ScopeKind = 'block' | 'ask' | 'anonymous-command' | 'anonymous-reporter'

/** The locals that are visible at one place in a procedure. */
export class Scope {
  private readonly locals = new Map<string, Local>()

  private constructor(
    readonly program: Program,
    private readonly parent: Scope | null,
    private readonly kind: ScopeKind,
  ) {}

  static ofProcedure(program: Program, parameters: readonly Local[]): Scope {
    const scope = new Scope(program, null, 'block')
    for (const parameter of parameters) scope.add(parameter)
    return scope
  }

  nested(kind: ScopeKind): Scope {
    return new Scope(this.program, this, kind)
  }

  /** Makes a local of a name that must be free. It is not visible until it is added. */
  newLocal(token: Token, mayBeSlot: boolean): Local {
    if (token.type !== 'name' || isKeyword(token.name)) return fail(diagnostics.expectedVariableName, token)
    requireFreeForLocal(this.program, token)
    if (this.has(token.name)) fail(diagnostics.nameTaken('local variable here', token.name), token)
    return { owner: 'local', name: token.name, isSlot: mayBeSlot && this.keepsSlots(), isInput: false }
  }

  add(local: Local): void {
    this.locals.set(local.name, local)
  }

  /** Finds a local in order to use it. A `let` that an anonymous procedure captures is no longer a slot. */
  use(name: string): Local | undefined {
    const own = this.locals.get(name)
    if (own) return own
    const outer = this.parent?.use(name)
    if (outer && !outer.isInput && this.kind.startsWith('anonymous')) outer.isSlot = false
    return outer
  }

  /** The locals that a `run` string may see, if they turn out to be slots. */
  visibleToStrings(): Local[] {
    if (this.isInAnonymousCommand()) return []
    return [...(this.parent?.visibleToStrings() ?? []), ...this.locals.values()]
  }

  has(name: string): boolean {
    return this.locals.has(name) || (this.parent?.has(name) ?? false)
  }

  private keepsSlots(): boolean {
    return this.kind === 'block' && (this.parent?.keepsSlots() ?? true)
  }

  private isInAnonymousCommand(): boolean {
    return this.kind === 'anonymous-command' || (this.parent?.isInAnonymousCommand() ?? false)
  }
}
