import { useEffect, useMemo, useReducer } from 'react'
import { fetchExtensions } from './extensions.ts'
import { ModelCode, type CodeModel, type Includes } from './model-code.ts'

/** A model's code, read again whenever it changes, and when an extension that it names has been fetched. */
export function useModelCode(model: CodeModel, includes?: Includes): ModelCode {
  const [fetches, countFetch] = useReducer((count: number) => count + 1, 0)
  const code = useMemo(
    () => new ModelCode(model, includes),
    [model.code, model.widgets, model.systemDynamics, includes, fetches],
  )
  useEffect(() => {
    void fetchExtensions(code.extensions).then((isNews) => isNews && countFetch())
  }, [code])
  return code
}
