import { build } from 'esbuild'

// A model's process may read one file, so all that it runs is bundled into that file.
await build({
  entryPoints: { child: 'src/child/main.ts', painter: 'src/drawing/painter-process.ts' },
  outdir: 'dist',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  external: ['@napi-rs/canvas'],
  logLevel: 'warning',
})
