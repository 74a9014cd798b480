import { COMMAND_SOURCE, CompileError, formatValue, limits, RuntimeError, type Workspace } from '@bale/engine'
import { prepareCommands, prepareReporter } from '@bale/engine/experiments'
import type { AgentKindName } from '@bale/model'
import {
  ControlErrorCode,
  otherError,
  textParam,
  type ControlCall,
  type ControlOutcome,
  type Params,
} from '@bale/protocol/control'
import { jsonValue } from './json-value.ts'

const AGENT_KINDS = new Map<string, AgentKindName>([
  ['observer', 'observer'],
  ['turtles', 'turtle'],
  ['patches', 'patch'],
  ['links', 'link'],
])

/** Carries out one of the Controlling API's methods on an open model. */
export function callModel(workspace: Workspace, { method, params }: ControlCall): unknown {
  if (method === 'command') return command(workspace, params)
  if (method === 'repeatReport') return repeatReport(workspace, params)
  if (method === 'exportWorld') return workspace.exportWorld()
  const value = workspace.report(textParam(params, 'code'))
  return { text: formatValue(value, 'readable'), value: jsonValue(value, workspace.world.is3d) }
}

export function failureOf(error: unknown): ControlOutcome {
  if (error instanceof CompileError)
    return { error: { code: ControlErrorCode.compile, message: error.message, data: error.range } }
  if (!(error instanceof RuntimeError)) return otherError(error)
  return { error: { code: ControlErrorCode.runtime, message: error.message, data: { stackTrace: error.stackTrace } } }
}

function command(workspace: Workspace, params: Params): object {
  const agentKind = AGENT_KINDS.get('agent' in params ? textParam(params, 'agent') : 'observer')
  if (!agentKind) throw new Error(`"agent" must be one of: ${[...AGENT_KINDS.keys()].join(', ')}.`)
  workspace.command(textParam(params, 'code'), agentKind)
  return {}
}

function repeatReport(workspace: Workspace, params: Params): { rows: unknown[][] } {
  const { reporters = [], times = limits.listLength } = params
  if (!Array.isArray(reporters) || reporters.some((each) => typeof each !== 'string')) {
    throw new Error('The parameter "reporters" must be a list of strings.')
  }
  if (typeof times !== 'number' || !Number.isInteger(times) || times < 0)
    throw new Error('The parameter "times" must be a whole number.')

  const step = prepareCommands(workspace, textParam(params, 'command'), COMMAND_SOURCE)
  const measures = reporters.map((code: string) => prepareReporter(workspace, code, COMMAND_SOURCE))
  const condition = prepareReporter(workspace, 'while' in params ? textParam(params, 'while') : 'true', COMMAND_SOURCE)
  const rows: unknown[][] = []
  for (let goesOn = true; goesOn && rows.length < times && isTrue(condition());) {
    goesOn = step()
    rows.push(measures.map((measure) => jsonValue(measure(), workspace.world.is3d)))
  }
  return { rows }
}

function isTrue(value: ReturnType<Workspace['report']>): boolean {
  if (typeof value !== 'boolean')
    throw new Error(`"while" must report true or false, and gave ${formatValue(value, 'readable')}.`)
  return value
}
