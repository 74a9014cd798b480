import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { bundle } from '../../scripts/bundle.js'

/** The server's and the painter's libraries load files of their own, so they stay where npm put them. */
const external = ['../server', '../../packages/graphics']
  .flatMap((folder) => Object.keys(JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).dependencies))
  .filter((name) => !name.startsWith('@bale/'))

rmSync('dist', { recursive: true, force: true })
await bundle({ input: 'src/main.ts', output: { dir: 'dist' }, external })
// In one module, since V8 cannot treat what is imported from another as constant.
await bundle({ input: 'src/control/thread.ts', output: { file: 'dist/control-thread.cjs', format: 'cjs' } })
await bundle({ input: 'src/headless/thread.ts', output: { file: 'dist/headless-thread.cjs', format: 'cjs' } })
await bundle({ input: 'src/control/launch.ts', output: { file: 'dist/control-launch.js' } })

// One run leaves the code cache that later ones start from.
const requests = [
  { method: 'open', params: { path: '../../models/Word of Mouth.nlogo' } },
  { method: 'command', params: { code: 'setup go' } },
]
execFileSync(process.execPath, ['dist/main.js', 'control'], {
  input: requests.map((each) => JSON.stringify(each)).join('\n'),
})
