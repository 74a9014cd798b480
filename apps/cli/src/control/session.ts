import { basename, dirname, resolve } from 'node:path'
import { openModelFile, Workspace, type Host, type OpenedModel } from '@bale/engine'
import {
  NO_MODEL,
  parseRequest,
  replyText,
  requireMethod,
  textParam,
  type ControlCall,
  type ControlOutcome,
  type Params,
} from '@bale/protocol/control'
import { callModel, failureOf } from '@bale/sandbox/control'
import { localHost } from '../local/host.ts'
import { describeFileFailure, openModelAt } from '../model-command.ts'

export interface ControlOptions {
  optimize: boolean
}

/** The model that `bale control` has open, and the requests on it. */
export class ControlSession {
  private opened: Workspace | null = null

  constructor(
    private readonly options: ControlOptions,
    private readonly outside: Pick<Host, 'print' | 'poll'>,
  ) {}

  /** Carries out one request, and gives the reply; a request without an id gets none. */
  answer(line: string): string | null {
    let id: unknown = null
    let outcome: ControlOutcome
    try {
      const request = parseRequest(line)
      id = request.id
      outcome = { result: this.call(request) }
    } catch (error) {
      outcome = failureOf(error)
    }
    return id === undefined ? null : replyText(id, outcome)
  }

  /** Writes out what the model has left in open files. */
  close(): void {
    const workspace = this.opened
    this.opened = null
    workspace?.close()
  }

  private call(call: ControlCall): unknown {
    requireMethod(call.method)
    if (call.method === 'open') return this.open(call.params)
    // By its own turn, a halt has done its work.
    if (call.method === 'halt') return {}
    if (!this.opened) throw new Error(NO_MODEL)
    return callModel(this.opened, call)
  }

  private open(params: Params): { changes: string[] } {
    this.close()
    const path = 'path' in params ? textParam(params, 'path') : null
    const { model, files, changes } = path === null ? openModelFile(textParam(params, 'source')) : readModel(path)
    const folder = resolve(path === null ? '.' : dirname(path))
    const host = localHost({ model, folder, bundled: files, ...this.outside })
    this.opened = new Workspace(model, host, { ...this.options, seed: 0, fileName: basename(path ?? '') })
    return { changes }
  }
}

function readModel(path: string): OpenedModel {
  try {
    return openModelAt(path, undefined)
  } catch (error) {
    throw new Error(describeFileFailure(path, error), { cause: error })
  }
}
