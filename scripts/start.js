import { installAndBuild } from './steps.js'

await installAndBuild()
process.argv.splice(2, 0, 'serve')
await import('../bin/bale.js')
