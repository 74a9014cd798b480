import { bundle } from '../../scripts/bundle.js'

// A model's process may read one file, so all that it runs is bundled into that file.
await bundle({ input: 'src/child/main.ts', output: { file: 'dist/child.mjs' } })
await bundle({ input: 'src/experiments/child/main.ts', output: { file: 'dist/experiment.mjs' } })
await bundle({ input: 'src/drawing/painter-process.ts', output: { file: 'dist/painter.mjs' } })
await bundle({ input: 'src/interpreters/thread.ts', output: { file: 'dist/interpreters.mjs' } })
