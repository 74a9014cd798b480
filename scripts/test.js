import { installAndBuild } from './steps.js'
import { browserTests, check, conformance, hasSharedFiles, vitest } from './suites.js'

/** It measures over a billion distances. */
const SLOWEST_3D_TEST = 'InSanityRadius::InSanityRadius_TurtleBreeds_3D'

/** @type {Record<string, () => Promise<import('./suites.js').Tally>>} */
const SUITES = process.argv.includes('--long')
  ? {
      'Long tests': () => vitest('long'),
      '3D': () => conformance(['language-3d', '--only', SLOWEST_3D_TEST]),
      Browser: () => browserTests(['--grep', '@long']),
    }
  : {
      Format: () => check('format:check'),
      Lint: () => check('lint'),
      Types: () => check('typecheck'),
      'Unit and property tests': () => vitest('unit'),
      Language: () => conformance(['language', 'extensions', 'opens']),
      Models: () => conformance(['models', 'models-extras', 'other-versions']),
      '3D': () => conformance(['language-3d', 'models-3d', '--only', `^(?!${SLOWEST_3D_TEST})`]),
      Experiments: () => conformance(['experiments']),
      Browser: () => browserTests(['--grep-invert', '@long']),
    }

await installAndBuild()

const results = []
for (const [name, runSuite] of Object.entries(SUITES)) {
  console.log(`\n== ${name}`)
  const started = Date.now()
  results.push({ name, ...(await runSuite()), seconds: Math.round((Date.now() - started) / 1000) })
}

console.log('\n== Summary')
for (const { name, passed, failed, skipped, seconds } of results) {
  const outcome = failed === 0 ? `all ${passed} pass` : `${failed} FAILED`
  if (!skipped || passed > 0) console.log(`${name} (${seconds} s): ${outcome}`)
  if (skipped) console.log(`Skipped ${skipped}`)
}
if (!hasSharedFiles) console.log("Skipped the unit and browser tests that read NetLogo's models: ../shared is missing")

const passed = results.reduce((sum, result) => sum + result.passed, 0)
const failed = results.reduce((sum, result) => sum + result.failed, 0)
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
