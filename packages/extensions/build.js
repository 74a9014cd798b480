import { existsSync, readdirSync, rmSync } from 'node:fs'
import { build } from 'rolldown'

// Each folder with an index becomes one file, which the engine evaluates only when a model names it.
rmSync('dist', { recursive: true, force: true })
const names = readdirSync('src').filter((name) => existsSync(`src/${name}/index.ts`))
await Promise.all(
  names.map((name) =>
    build({
      input: `src/${name}/index.ts`,
      platform: 'browser',
      external: ['@bale/engine/extension'],
      output: { file: `dist/${name}.cjs`, format: 'cjs', exports: 'named', codeSplitting: false, comments: false },
    }),
  ),
)
