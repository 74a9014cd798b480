import { ExtensionObject } from '../values/extension-object.ts'
import type { TextForm } from '../values/format.ts'
import type { List } from '../values/value.ts'

/** An object that can change, and so is exported once, under a number that every variable holding it refers to. */
export abstract class StoredObject extends ExtensionObject {
  id: number

  constructor(private readonly store: ObjectStore) {
    super()
    this.id = store.nextId++
  }

  /** Takes back what `contents` exported, read as literals. */
  abstract restore(contents: List): void

  override text(form: TextForm): string {
    if (form !== 'export') return super.text(form)
    this.store.exported?.add(this)
    return `{{${this.extension}: ${this.id}}}`
  }
}

/** One extension's stored objects. It keeps none alive: an export lists those that the world refers to. */
export class ObjectStore {
  nextId = 0
  /** During an export, the objects that it has named. */
  exported: Set<StoredObject> | null = null
  /** During an import, the objects that it has named. */
  readonly imported = new Map<number, StoredObject>()

  /** The long form of each object that the export has named, newest first. */
  finishExport(): string[] {
    const texts: [id: number, text: string][] = []
    // The set grows as objects name the objects inside them.
    for (const object of this.exported ?? []) {
      texts.push([object.id, `{{${object.extension}: ${object.id}: ${object.contents('export').trimStart()}}}`])
    }
    this.exported = null
    return texts.sort(([a], [b]) => b - a).map(([, text]) => text)
  }

  /** The object with this number, made empty if the import has not named it before. */
  importedAs(id: number, makeEmpty: () => StoredObject): StoredObject {
    let object = this.imported.get(id)
    if (!object) {
      const nextId = Math.max(this.nextId, id + 1)
      object = makeEmpty()
      object.id = id
      this.nextId = nextId
      this.imported.set(id, object)
    }
    return object
  }
}
