import { Type, type TypeSet } from '@bale/lang'
import type { TextForm } from './format.ts'

/** A value of a type that an extension adds. It prints as `{{extension:typeName contents}}`. */
export abstract class ExtensionObject {
  abstract get extension(): string

  /** Empty where the extension has only one type. */
  get typeName(): string {
    return ''
  }

  get type(): TypeSet {
    return Type.extensionObject
  }

  abstract contents(form: Exclude<TextForm, 'plain'>): string

  /** For `=`. By default an object equals only itself. */
  equals(other: ExtensionObject): boolean {
    return this === other
  }

  text(form: TextForm): string {
    return `{{${this.extension}:${this.typeName} ${this.contents(form === 'export' ? form : 'readable')}}}`
  }
}
