import { fail, type VariableReference } from '@bale/engine/extension'

export function patchVariable({ name, owner }: VariableReference): string {
  return owner === 'patch' ? name : fail(`Expected a patch variable, but got ${name.toUpperCase()}.`)
}
