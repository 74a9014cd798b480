// How long the Code tab's work takes in the library's longest models. Run: npx tsx bench/checking.ts [LIBRARY]
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { colorRuns, indentLines, suggest } from '@bale/lang/editing'
import { readModel, type Model } from '@bale/model'
import { fetchExtensions } from '../apps/web/src/workbench/editor/extensions.ts'
import { MAIN_SOURCE, ModelCode } from '../apps/web/src/workbench/editor/model-code.ts'

const EDITS = 40
const LINES_IN_SIGHT = 100

/** In milliseconds. The processor's time is the better guide on a busy machine. */
interface Timing {
  first: number
  median: number
  p95: number
  medianCpu: number
}

function measure(work: (count: number) => unknown): Timing {
  const runs = Array.from({ length: EDITS }, (_, count) => {
    const [started, cpuBefore] = [performance.now(), process.cpuUsage()]
    work(count)
    const { user, system } = process.cpuUsage(cpuBefore)
    return { wall: performance.now() - started, cpu: (user + system) / 1000 }
  })
  const at = (share: number, clock: 'wall' | 'cpu', among = runs): number =>
    Number(
      among
        .map((run) => run[clock])
        .sort((a, b) => a - b)
        [Math.floor(among.length * share)].toFixed(1),
    )
  return { first: at(0, 'wall', [runs[0]]), median: at(0.5, 'wall'), p95: at(0.95, 'wall'), medianCpu: at(0.5, 'cpu') }
}

async function report(path: string, model: Model): Promise<void> {
  await fetchExtensions(new ModelCode(model).extensions)
  const saved = new ModelCode(model)
  const lines = model.code.split('\n')
  // Typing happens at the end of the last procedure, so that all the code is read.
  const cursor = model.code.lastIndexOf('\nend') + 1
  const edited = (count: number): ModelCode =>
    saved.withText(MAIN_SOURCE, `${model.code.slice(0, cursor)}print ${count} ${model.code.slice(cursor)}`)

  function check(count: number): void {
    const { symbols, errors, program } = edited(count)
    if (!program || errors.length > 0 || symbols.definitions.size === 0) throw new Error(`${path} does not check.`)
  }

  console.log(`${basename(path)}: ${lines.length} lines, ${model.code.length} characters`)
  console.table({
    checking: measure(check),
    coloring: measure(() => colorRuns(lines.slice(-LINES_IN_SIGHT).join('\n'), saved.symbols)),
    completion: measure((count) => suggest(edited(count).symbols, MAIN_SOURCE, cursor + 1, false)),
    indenting: measure(() => indentLines(lines, lines.length - 1)),
  })
}

const library = process.argv[2] ?? join(import.meta.dirname, '../../shared/netlogo/models')
const models = readdirSync(library, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.nlogox?$/.test(name))
  .map((path) => ({ path, model: readModel(readFileSync(join(library, path))) }))

for (const lengthOf of [(code: string) => code.split('\n').length, (code: string) => code.length]) {
  const [{ path, model }] = models.toSorted((a, b) => lengthOf(b.model.code) - lengthOf(a.model.code))
  await report(path, model)
}
