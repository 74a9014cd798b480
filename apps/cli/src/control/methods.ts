import { basename, dirname, resolve } from 'node:path'
import { formatValue, openModelFile, Workspace, type Host, type OpenedModel } from '@bale/engine'
import type { AgentKindName } from '@bale/model'
import { localHost } from '../local/host.ts'
import { describeFileFailure, openModelAt } from '../model-command.ts'
import type { Methods, Params } from './json-rpc.ts'

export interface ControlOptions {
  optimize: boolean
}

const AGENT_KINDS = new Map<string, AgentKindName>([
  ['observer', 'observer'],
  ['turtles', 'turtle'],
  ['patches', 'patch'],
  ['links', 'link'],
])

/** The methods of `bale control`, and the model that they work on. */
export class ControlSession {
  readonly methods: Methods = new Map<string, (params: Params) => unknown>([
    ['open', (params) => this.open(params)],
    ['command', (params) => this.command(params)],
    ['report', (params) => ({ text: formatValue(this.workspace.report(text(params, 'code')), 'readable') })],
    ['exportWorld', () => this.workspace.exportWorld()],
  ])
  private opened: Workspace | null = null

  constructor(
    private readonly options: ControlOptions,
    private readonly print: Host['print'],
  ) {}

  /** Writes out what the model has left in open files. */
  close(): void {
    const workspace = this.opened
    this.opened = null
    workspace?.close()
  }

  private get workspace(): Workspace {
    if (!this.opened) throw new Error('No model is open. Call "open" first.')
    return this.opened
  }

  private open(params: Params): { changes: string[] } {
    this.close()
    const path = 'path' in params ? text(params, 'path') : null
    const { model, files, changes } = path === null ? openModelFile(text(params, 'source')) : readModel(path)
    const host = localHost({
      model,
      folder: resolve(path === null ? '.' : dirname(path)),
      bundled: files,
      print: this.print,
    })
    this.opened = new Workspace(model, host, { ...this.options, seed: 0, fileName: basename(path ?? '') })
    return { changes }
  }

  private command(params: Params): object {
    const agentKind = AGENT_KINDS.get('agent' in params ? text(params, 'agent') : 'observer')
    if (!agentKind) throw new Error(`"agent" must be one of: ${[...AGENT_KINDS.keys()].join(', ')}.`)
    this.workspace.command(text(params, 'code'), agentKind)
    return {}
  }
}

function readModel(path: string): OpenedModel {
  try {
    return openModelAt(path, undefined)
  } catch (error) {
    throw new Error(describeFileFailure(path, error), { cause: error })
  }
}

function text(params: Params, name: string): string {
  const value = params[name]
  if (typeof value !== 'string') throw new Error(`The parameter "${name}" must be a string.`)
  return value
}
