import { spawnSync } from 'node:child_process'

const SECONDS = 120
const MOST_BYTES = 1024 ** 3

// The engine cannot wait for a promise, so another process does.
const PROGRAM = `
try {
  const response = await fetch(process.argv[1])
  if (!response.ok) throw new Error(\`The server answered \${response.status} \${response.statusText}.\`)
  process.stdout.write(Buffer.from(await response.arrayBuffer()))
} catch (error) {
  process.stderr.write(error.cause?.message ?? error.message)
  process.exitCode = 1
}`

export function download(url: string): Uint8Array {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', PROGRAM, '--', url],
    {
      timeout: SECONDS * 1000,
      maxBuffer: MOST_BYTES,
    },
  )
  if (status !== 0) throw new Error(`Can't fetch ${url}: ${error?.message ?? String(stderr)}`)
  return stdout
}
