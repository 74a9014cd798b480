// The queue against `bale headless`, and two workers against one, on runs of 100 ms. Run: npm run bench:experiments
// With REDIS_URL set, the queue is on Redis. Every time includes starting the model's process and compiling.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { readModel, writeModel } from '@bale/model'
import { experimentApi, type ExperimentDetails } from '@bale/protocol/experiments'
import { productPath } from '@bale/sandbox'
import { rounded, seconds } from './control.ts'

const RUNS = Number(process.argv[2] ?? 200)
const ROUNDS = 3
const RUN_SECONDS = 0.1
const BALE = productPath('bin/bale.js')

const folder = mkdtempSync(join(tmpdir(), 'bale-bench-'))
const modelPath = join(folder, 'Forest.nlogo')
const children = new Map<ChildProcess, Promise<unknown>>()

function saveModel(repetitions: number, timeLimit: number, more = {}): void {
  const model = readModel(readFileSync(productPath('models/Lightning Forest.nlogo')))
  const fields = { name: 'bench', setup: 'setup', go: 'go', metrics: ['trees-burned'], repetitions, timeLimit, ...more }
  const { experiment } = experimentApi.check.body.parse({ experiment: fields })
  writeFileSync(modelPath, writeModel({ ...model, experiments: [experiment] }, 'nlogo'))
}

/** Gives what the model printed. */
function headless(threads: number): string {
  const flags = ['--model', modelPath, '--experiment', 'bench', '--table', join(folder, 'table.csv')]
  const { status, stdout, stderr } = spawnSync(process.execPath, [
    BALE,
    'headless',
    ...flags,
    '--threads',
    `${threads}`,
  ])
  if (status !== 0) throw new Error(String(stderr))
  return String(stdout)
}

/** How many steps make a run of the wanted length on this machine, once its code is warm. */
function calibrate(steps: number): number {
  saveModel(15, steps, { setup: 'reset-timer setup', postRun: 'print timer' })
  const times = headless(1)
    .trim()
    .split('\n')
    .map(Number)
    .sort((a, b) => a - b)
  return Math.max(1, Math.round((steps * RUN_SECONDS) / times[times.length >> 1]))
}

/** Gives the line by which the command says that it is ready. */
async function start(...args: string[]): Promise<string> {
  const child = spawn(process.execPath, [BALE, ...args, '--data', folder], {
    env: { ...process.env, DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  children.set(child, once(child, 'exit'))
  for await (const line of createInterface(child.stdout)) if (line.startsWith('Ready')) return line
  throw new Error(`bale ${args[0]} ended.`)
}

async function stop(some: ChildProcess[]): Promise<void> {
  for (const child of some) child.kill()
  for (const child of some) await children.get(child)
}

async function startSite(): Promise<(workers: number) => Promise<number>> {
  const url = (await start('serve', '--workers', '0', '--port', '0', '--listen', '127.0.0.1')).split(' ')[1]
  let cookie = ''
  async function call<Reply>(path: string, body?: object): Promise<Reply> {
    const isForm = body instanceof FormData
    const response = await fetch(url + path, {
      headers: { cookie, ...(body && !isForm && { 'content-type': 'application/json' }) },
      ...(body && { method: 'POST', body: isForm ? body : JSON.stringify(body) }),
    })
    if (!response.ok) throw new Error(await response.text())
    cookie ||= response.headers.get('set-cookie')?.split(';')[0] ?? ''
    return (await response.json()) as Reply
  }

  await call('/api/users', { name: 'Bench', email: 'bench@example.org', password: 'not a secret' })
  const form = new FormData()
  form.set('file', new File([readFileSync(modelPath)], 'Forest.nlogo'))
  const { id: modelId } = await call<{ id: string }>('/api/models', form)
  // The preview would compete for the cores.
  while ((await call<{ previewPending: boolean }>(`/api/models/${modelId}`)).previewPending) await sleep(200)

  return async (workers) => {
    for (let started = 0; started < workers; started++) await start('worker', '--workers', '1', '--nice', '0')
    const { id } = await call<{ id: string }>('/api/experiments', { modelId, experiment: 'bench' })
    for (;;) {
      await sleep(1000)
      const { endedAt, createdAt, failedCount, problem } = await call<ExperimentDetails>(`/api/experiments/${id}`)
      if (failedCount > 0 || problem) throw new Error(problem ?? 'A run failed.')
      if (!endedAt) continue
      await stop([...children.keys()].slice(1))
      return (Date.parse(endedAt) - Date.parse(createdAt)) / 1000
    }
  }
}

try {
  const steps = calibrate(calibrate(50))
  saveModel(RUNS, steps)
  const timeQueue = await startSite()
  const times = []
  for (const workers of [1, 2]) {
    // In turns and best of several, since a shared machine's speed changes by the minute.
    let [alone, queued] = [Infinity, Infinity]
    for (let round = 0; round < ROUNDS; round++) {
      alone = Math.min(alone, await seconds(async () => headless(workers)))
      queued = Math.min(queued, await timeQueue(workers))
    }
    times.push({ alone, queued })
    const [headlessSeconds, queueSeconds, queueOverHeadless] = [alone, queued, queued / alone].map((each) =>
      rounded(each),
    )
    console.log(JSON.stringify({ runs: RUNS, steps, workers, headlessSeconds, queueSeconds, queueOverHeadless }))
  }
  const [one, two] = times
  const speedUp = { queue: rounded(one.queued / two.queued), headless: rounded(one.alone / two.alone) }
  console.log(JSON.stringify({ case: 'two workers over one', ...speedUp }))
} finally {
  await stop([...children.keys()])
  rmSync(folder, { recursive: true, force: true })
}
