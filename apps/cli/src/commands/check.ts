import { findProblems } from '../check/find-problems.ts'
import { formatProblem } from '../check/format-problem.ts'
import { describeFileFailure, openModelAt, runModelCommand } from '../model-command.ts'

const USAGE = `bale check MODEL... [flags]

Compiles each model's code, included files and widgets, and prints the errors as file:line:column.
The exit status is 1 if there are any.`

export async function run(args: string[]): Promise<number> {
  const checkAll = (paths: string[], encoding: string | undefined): number =>
    paths.map((path) => check(path, encoding)).every(Boolean) ? 0 : 1
  return runModelCommand({ usage: USAGE, operands: { least: 1, most: Infinity }, run: checkAll }, args)
}

/** Reports whether the model is free of errors. */
function check(path: string, encoding: string | undefined): boolean {
  try {
    const opened = openModelAt(path, encoding)
    for (const change of opened.changes) console.error(`${path}: note: ${change}`)
    const problems = findProblems(opened, path)
    console.log(problems.length === 0 ? `${path}: no errors` : problems.map(formatProblem).join('\n\n'))
    return problems.length === 0
  } catch (error) {
    console.log(describeFileFailure(path, error))
    return false
  }
}
