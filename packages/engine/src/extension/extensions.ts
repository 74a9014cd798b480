import { raise } from '../errors.ts'
import { plainCell } from '../export/csv.ts'
import type { Runtime } from '../runtime.ts'
import { readValue } from '../values/read-value.ts'
import type { List, Value } from '../values/value.ts'
import { Context } from './context.ts'
import type { Extension } from './define.ts'

const OBJECT_TEXT = /^\{\{([^\s:]+):(\S*) ?(.*)\}\}$/s
const STORED_TEXT = /^\s*(\d+)\s*(?::(.*))?$/s

interface Started {
  extension: Extension
  context: Context
}

/** The extensions of one model, each with its state. */
export class Extensions {
  private readonly started = new Map<string, Started>()

  constructor(
    private readonly runtime: Runtime,
    extensions: readonly Extension[],
  ) {
    // A headless NetLogo exports them in this order.
    for (const extension of extensions.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      this.started.set(extension.name, { extension, context: new Context(runtime, extension.start?.()) })
    }
  }

  get isEmpty(): boolean {
    return this.started.size === 0
  }

  has(name: string): boolean {
    return this.started.has(name)
  }

  get procedureWatchers(): { watcher: NonNullable<Extension['procedureWatcher']>; context: Context }[] {
    return [...this.started.values()].flatMap(({ extension: { procedureWatcher: watcher }, context }) =>
      watcher ? { watcher, context } : [],
    )
  }

  contextOf(name: string): Context {
    return this.started.get(name)!.context
  }

  clearAll(): void {
    for (const { extension, context } of this.started.values()) {
      context.objects.nextId = 0
      extension.clearAll?.(context)
    }
  }

  close(): void {
    for (const { extension, context } of this.started.values()) extension.close?.(context)
  }

  /** Leaves each extension as it was on opening, even of what `clear-all` keeps. */
  restart(): void {
    this.close()
    for (const { extension, context } of this.started.values()) context.state = extension.start?.()
  }

  beginExport(): void {
    for (const { context } of this.started.values()) context.objects.exported = new Set()
  }

  /** The lines of the EXTENSIONS section, for the objects named since `beginExport`. */
  finishExport(): string[] {
    const stores = [...this.started].map(([name, { context }]) => ({ name, store: context.objects }))
    // An object of one extension may hold another's, so all are named before any list is closed.
    const named = (): number => stores.reduce((sum, { store }) => sum + store.exported!.size, 0)
    for (let before = 0; stores.length > 1 && before !== named();) {
      before = named()
      for (const { store } of stores) for (const object of store.exported!) object.contents('export')
    }
    return stores.flatMap(({ name, store }) => {
      const objects = store.finishExport()
      return objects.length > 0 ? [...[name, ...objects].map(plainCell), ''] : []
    })
  }

  finishImport(): void {
    for (const { context } of this.started.values()) context.objects.imported.clear()
  }

  /** Reads `{{…}}`, as an export writes it. */
  readObject(text: string): Value {
    const [, name = '', typeName, contents] = OBJECT_TEXT.exec(text) ?? []
    const started = this.started.get(name.toLowerCase())
    if (!started) return raise(`Expected a literal value, but got ${text}, which needs an extension.`)
    const { extension, context } = started
    const stored = typeName === '' ? STORED_TEXT.exec(contents) : null
    if (stored && extension.emptyObject) {
      const object = context.objects.importedAs(Number(stored[1]), () => extension.emptyObject!(context))
      if (stored[2] !== undefined) object.restore(readValue(`[${stored[2]}]`, this.runtime) as List)
      return object
    }
    return extension.readObject?.(context, typeName, contents) ?? raise(`The ${name} extension cannot read ${text}.`)
  }
}
