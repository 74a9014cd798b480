import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import type { OpenedModel } from '@bale/engine'
import { describeLosses, formatOfName, is3dVersion, isOlderThan, ModelFileError, writeModel } from '@bale/model'
import { describeFileFailure, openModelAt, runModelCommand } from '../model-command.ts'

const USAGE = `bale convert IN OUT [flags]

Saves a model, or the model in a zip, in the format that OUT's name asks for: .nlogo or .nlogox.
Code from NetLogo 5 and before is converted on the way.`

export async function run(args: string[]): Promise<number> {
  return runModelCommand({ usage: USAGE, operands: { least: 2, most: 2 }, run: convert }, args)
}

function convert([input, output]: string[], encoding: string | undefined): number {
  let failingPath = input
  try {
    const opened = openModelAt(input, encoding)
    failingPath = output
    const format = formatOfName(output)
    if (!format) throw new ModelFileError('The name must end in .nlogo, .nlogox, .nlogo3d or .nlogox3d.')
    checkOutput(opened, input, output)

    const losses = describeLosses(opened.model, format)
    replaceFile(output, writeModel(opened.model, format))
    for (const change of opened.changes) console.error(`${input}: note: ${change}`)
    for (const warning of [...losses, ...describeOtherFiles(opened)]) console.error(`${output}: warning: ${warning}`)
    return 0
  } catch (error) {
    console.error(describeFileFailure(failingPath, error))
    return 1
  }
}

function checkOutput({ model }: OpenedModel, input: string, output: string): void {
  const is3d = is3dVersion(model.version)
  if (is3d !== /3d$/i.test(output)) {
    const endings = is3d ? '.nlogo3d or .nlogox3d' : '.nlogo or .nlogox'
    throw new ModelFileError(`The model is ${is3d ? '3D' : '2D'}, so the name must end in ${endings}.`)
  }
  const [original, existing] = [statSync(input), statSync(output, { throwIfNoEntry: false })]
  if (existing?.ino === original.ino && existing.dev === original.dev) {
    throw new ModelFileError('This is the file being converted. Choose another name, so that the original is kept.')
  }
}

/** A failure half way leaves whatever was at `path` as it was. */
function replaceFile(path: string, text: string): void {
  const draft = `${path}.${process.pid}.tmp`
  try {
    writeFileSync(draft, text)
    renameSync(draft, path)
  } finally {
    rmSync(draft, { force: true })
  }
}

function describeOtherFiles({ model, files, original }: OpenedModel): string[] {
  const warnings: string[] = []
  if (files.size > (model.resources?.length ?? 0)) {
    warnings.push("Only the model was saved. Unpack the zip's other files beside it.")
  }
  if (isOlderThan(original.model.version, '6.0') && /^[^;\n]*__includes/im.test(model.code)) {
    warnings.push('Included .nls files were not converted, and will now be read as NetLogo 6 code. Run bale check.')
  }
  return warnings
}
