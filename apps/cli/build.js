import { readFileSync, rmSync } from 'node:fs'
import { build } from 'esbuild'

/** The server's and the painter's libraries load files of their own, so they stay where npm put them. */
const external = ['../server', '../../packages/graphics']
  .flatMap((folder) => Object.keys(JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).dependencies))
  .filter((name) => !name.startsWith('@bale/'))

rmSync('dist', { recursive: true, force: true })
await build({
  entryPoints: { main: 'src/main.ts', 'control-thread': 'src/control/thread.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external,
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
})
