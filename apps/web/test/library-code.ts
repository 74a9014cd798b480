import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { walk } from '@bale/lang'
import { applyEdits, renameEdits } from '@bale/lang/editing'
import { readModel } from '@bale/model'
import { expect } from 'vitest'
import { fetchExtensions } from '../src/workbench/editor/extensions.ts'
import { ModelCode } from '../src/workbench/editor/model-code.ts'

/** A model file's code as the Code tab reads it. */
export async function readCode(path: string) {
  const model = readModel(readFileSync(path))
  const includes = new Map()
  for (const { source } of new ModelCode(model).indexes.slice(1)) {
    const file = join(dirname(path), source)
    if (existsSync(file)) includes.set(source, readFileSync(file, 'utf8'))
  }
  await fetchExtensions(new ModelCode(model, includes).extensions)
  return new ModelCode(model, includes)
}

/** The editor finds locals without the parser. Both must agree on which uses belong together. */
export function expectScopesAsParsed({ program, symbols }: ModelCode) {
  const [definitions, variables] = [new Map(), new Map()]
  function visit(node) {
    node.targets?.forEach(visit)
    if (node.type !== 'variable' || node.variable.owner !== 'local') return
    // A bare name that stands for an anonymous procedure has inputs that nobody wrote.
    const name = symbols.nameAt(node.range.source, node.range.start)
    if (name.name !== node.variable.name) return
    const definition = symbols.definitionOf(name)
    expect(definition.kind).toBe('local')
    expect(definitions.get(node.variable) ?? definition).toBe(definition)
    expect((variables.get(definition) ?? node.variable) === node.variable).toBe(true)
    definitions.set(node.variable, definition)
    variables.set(definition, node.variable)
  }
  for (const { statements } of program.procedures) for (const { command } of statements) walk(command, visit)
}

/** Gives every name that the code defines a new one of its own, all at once. */
export function withAllRenamed(code: ModelCode) {
  const { symbols, indexes } = code
  const definitions = [...symbols.definitions.values(), ...indexes.flatMap((index) => index.locals)]
  const edits = definitions
    .filter(({ source }) => code.textOf(source) !== undefined)
    // A diagram's expressions are not renamed here, so what they mention stays.
    .filter((definition) => symbols.usesOf(definition).every(({ source }) => code.textOf(source) !== undefined))
    .flatMap((definition, number) => renameEdits(symbols, definition, `name${number}`))
    .sort((a, b) => a.start - b.start)
  return indexes.reduce(
    (renamed, { source, text }) =>
      renamed.withText(
        source,
        applyEdits(
          text,
          edits.filter((edit) => edit.source === source),
        ),
      ),
    code,
  )
}

export async function expectUnderstood(path: string) {
  const code = await readCode(path)
  expect(code.errors.map(({ message }) => message)).toEqual([])
  if (code.unknownExtensions.length > 0) return
  expectScopesAsParsed(code)
  expect(withAllRenamed(code).errors.map(({ message }) => message)).toEqual([])
}
