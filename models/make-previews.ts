// Makes each sample's picture by running its preview commands: npx tsx models/make-previews.ts
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Workspace } from '@bale/engine'
import { readModel } from '@bale/model'
import { localHost } from '../apps/cli/src/local/host.ts'

const folder = fileURLToPath(new URL('.', import.meta.url))

for (const file of readdirSync(folder).filter((name) => name.endsWith('.nlogo'))) {
  const model = readModel(readFileSync(folder + file))
  const host = localHost({ model, folder, bundled: new Map(), print: (text) => process.stdout.write(text) })
  const workspace = new Workspace(model, host, { seed: 0 })
  workspace.command(model.previewCommands)
  workspace.command(`export-view "${file.replace(/nlogo$/, 'png')}"`)
}
