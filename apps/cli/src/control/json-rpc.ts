import { CompileError, RuntimeError } from '@bale/engine'

export type Params = Readonly<Record<string, unknown>>
export type Methods = ReadonlyMap<string, (params: Params) => unknown>

const COMPILE_ERROR = 1
const RUNTIME_ERROR = 2
const OTHER_ERROR = 3

export function notification(method: string, params: object): string {
  return JSON.stringify({ jsonrpc: '2.0', method, params })
}

/** Carries out one request, and gives the reply; a request without an id gets none. */
export function answer(line: string, methods: Methods): string | null {
  let id: unknown = null
  let outcome: object
  try {
    const request = parseRequest(line)
    id = request.id
    const method = methods.get(String(request.method))
    if (!method)
      throw new Error(
        `There is no method called ${JSON.stringify(request.method)}. There are: ${[...methods.keys()].join(', ')}.`,
      )
    outcome = { result: method(isObject(request.params) ? request.params : {}) }
  } catch (error) {
    outcome = { error: describe(error) }
  }
  return id === undefined ? null : JSON.stringify({ jsonrpc: '2.0', id, ...outcome })
}

function parseRequest(line: string): Params {
  let request: unknown
  try {
    request = JSON.parse(line.replace(/^\uFEFF/, ''))
  } catch (error) {
    throw new Error(`The request is not JSON: ${(error as Error).message}`, { cause: error })
  }
  if (!isObject(request)) throw new Error('A request is one JSON object.')
  return request
}

function isObject(value: unknown): value is Params {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function describe(error: unknown): object {
  if (error instanceof CompileError) return { code: COMPILE_ERROR, message: error.message, data: error.range }
  if (error instanceof RuntimeError)
    return { code: RUNTIME_ERROR, message: error.message, data: { stackTrace: error.stackTrace } }
  return { code: OTHER_ERROR, message: error instanceof Error ? error.message : String(error) }
}
