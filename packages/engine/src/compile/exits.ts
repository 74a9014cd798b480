import { type CallNode, diagnostics } from '@bale/lang'
import { raise } from '../errors.ts'
import { JobEnd } from '../jobs/job-end.ts'
import { Reported, STOPPED } from '../values/anonymous.ts'
import { js, type Code } from './code.ts'

/** The statements that leave the code being compiled. Those that raise are for an anonymous command that it runs. */
export interface Exit {
  stop: Code
  report: (value: Code) => Code
  /** For when the running agent has died. */
  vanish: Code
  /** The calls that leave by returning a `TailCall`. */
  tailCalls?: readonly CallNode[]
}

const refuse = ({ message }: { message: string }): Code => js`${raise}(${message});`

export const commandExit: Exit = {
  stop: js`return ${STOPPED};`,
  report: () => refuse(diagnostics.reportInCommand),
  vanish: js`return;`,
}

export const anonymousCommandExit: Exit = { ...commandExit, report: (value) => js`return new ${Reported}(${value});` }

export const runStringExit: Exit = { ...commandExit, stop: js`throw ${JobEnd};` }

export function reporterExit(name: string): Exit {
  return {
    stop: refuse(diagnostics.stopInReporter),
    report: (value) => js`return ${value};`,
    vanish: refuse({ message: `the ${name.toUpperCase()} procedure failed to report a result` }),
  }
}

export function blockExit(label: Code): Exit {
  return { stop: js`break ${label};`, report: () => refuse(diagnostics.reportInBlock), vanish: js`break ${label};` }
}
