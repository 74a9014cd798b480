/** The JSON-RPC of the Controlling API, as `bale control` and the server both speak it. See docs/control.md. */

export type Params = Readonly<Record<string, unknown>>

export const ControlErrorCode = { compile: 1, runtime: 2, other: 3 } as const

export interface ControlCall {
  method: string
  params: Params
}

/** One with no id gets no reply. */
export type ControlRequest = ControlCall & { id: unknown }

export type ControlOutcome = { result: unknown } | { error: { code: number; message: string; data?: unknown } }

export const CONTROL_PATH = '/ws/control'

/** @throws Error */
export function parseRequest(line: string): ControlRequest {
  let request: unknown
  try {
    request = JSON.parse(line.replace(/^\uFEFF/, ''))
  } catch (error) {
    throw new Error(`The request is not JSON: ${(error as Error).message}`, { cause: error })
  }
  if (!isObject(request)) throw new Error('A request is one JSON object.')
  const method = typeof request.method === 'string' ? request.method : JSON.stringify(request.method)
  return { id: request.id, method, params: isObject(request.params) ? request.params : {} }
}

/** For a line that may be no request at all. */
export function isHalt(line: string): boolean {
  try {
    return line.includes('halt') && parseRequest(line).method === 'halt'
  } catch {
    return false
  }
}

export function replyText(id: unknown, outcome: ControlOutcome): string {
  return JSON.stringify({ jsonrpc: '2.0', id, ...outcome })
}

export function outputText(text: string, target: string): string {
  return JSON.stringify({ jsonrpc: '2.0', method: 'output', params: { text, target } })
}

export function otherError(error: unknown): ControlOutcome {
  return { error: { code: ControlErrorCode.other, message: error instanceof Error ? error.message : String(error) } }
}

export function textParam(params: Params, name: string): string {
  const value = params[name]
  if (typeof value !== 'string') throw new Error(`The parameter "${name}" must be a string.`)
  return value
}

export const NO_MODEL = 'No model is open. Call "open" first.'

const METHODS = ['open', 'command', 'report', 'repeatReport', 'exportWorld', 'halt']

/** @throws Error if there is no such method. */
export function requireMethod(method: string): void {
  if (METHODS.includes(method)) return
  throw new Error(`There is no method called ${JSON.stringify(method)}. There are: ${METHODS.join(', ')}.`)
}

function isObject(value: unknown): value is Params {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
