import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/steps.js'

const MODELS = 'node_modules/bale/models'
const EXPERIMENT = `<experiments><experiment name="once" runMetricsEveryStep="false"><setup>setup</setup><go>go</go>
<timeLimit steps="3"/><metric>ticks</metric></experiment></experiments>`

const SOURCES = {
  'npm pack'(folder) {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: root })
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
    )
  },
  // This installs the last commit, not the working files.
  'a git URL': () => `git+${pathToFileURL(root).href}`,
}

test.each(Object.entries(SOURCES))(
  'installed from %s, it hosts a class and runs an experiment',
  async (_name, locate) => {
    const folder = mkdtempSync(join(tmpdir(), 'bale-install-'))
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
    const run = (program, ...inputs) => String(execFileSync(program, inputs, { cwd: folder }))
    writeFileSync(join(folder, 'package.json'), '{}')
    run('npm', 'install', '--no-audit', '--no-fund', locate(folder))

    writeFileSync(join(folder, 'once.xml'), EXPERIMENT)
    const table = run(
      'npx',
      'bale',
      'headless',
      '--model',
      `${MODELS}/Ring Road.nlogo`,
      '--setup-file',
      'once.xml',
      '--table',
      '-',
    )
    expect(table).toContain('"1","3","3"')

    const program = `import { openModel } from 'bale'
    const model = await openModel('${MODELS}/Ring Road.nlogo')
    console.log(await model.report('6 * 7'))
    await model.close()`
    expect(run('node', '--input-type=module', '--eval', program)).toBe('42\n')

    const flags = ['--port', '0', '--listen', '127.0.0.1', '--data', 'data', '--run', 'setup', '--press', 'go']
    const host = spawn('node_modules/.bin/bale', ['host', `${MODELS}/Outbreak HubNet.nlogo`, ...flags], { cwd: folder })
    try {
      let url
      for await (const line of createInterface({ input: host.stdout }))
        if ((url = /^Students: (\S+)/.exec(line)?.[1])) break
      expect(await (await fetch(url)).text()).toContain('<script')
      expect(run('npx', 'bale', 'robots', url, '--count', '3', '--seconds', '2')).toMatch(/3 of 3/)
    } finally {
      host.kill()
      await once(host, 'exit')
    }
  },
)
