import { decodeText, type Experiment, readModel } from '@bale/model'
import { api, type ReplyOf, urlOf, type Version } from '@bale/protocol/api'
import { experimentApi, type ModelVariable } from '@bale/protocol/experiments'
import { request, requestJson } from '@bale/widgets/api'
import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import type { CodeModel, Includes } from '../../workbench/editor/model-code.ts'

/** All that the editor needs of the version that an experiment is to run on. */
export interface Subject {
  number: number
  experiments: Experiment[]
  variables: ModelVariable[]
  code: { model: CodeModel; includes: Includes }
}

export function useSubject(id: string, n: number): UseQueryResult<Subject> {
  // A version never changes.
  return useQuery({ queryKey: ['subject', id, n], queryFn: () => fetchSubject(id, n), staleTime: 'static' })
}

export function fetchSetups(id: string, n: number): Promise<ReplyOf<typeof experimentApi.setups>> {
  return requestJson(urlOf(experimentApi.setups, { params: { id, n } }))
}

async function fetchSubject(id: string, n: number): Promise<Subject> {
  async function textOf(path: string): Promise<[path: string, text: string]> {
    const response = await request(urlOf(api.versionFile, { params: { id, n, path } }))
    return [path, decodeText(new Uint8Array(await response.arrayBuffer()))]
  }

  const [setups, { code, fileName, files }] = await Promise.all([
    fetchSetups(id, n),
    requestJson<Version>(urlOf(api.version, { params: { id, n } })),
  ])
  const included = files.map(({ path }) => path).filter((path) => /\.nls$/i.test(path))
  const [[, modelText], ...includes] = await Promise.all([fileName, ...included].map(textOf))
  const model = { ...readModel(modelText), code }
  return { number: n, ...setups, code: { model, includes: new Map(includes) } }
}
