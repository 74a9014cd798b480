import { api, urlOf } from '@bale/protocol/api'
import { type ReactNode, useMemo } from 'react'
import { InfoText, type ModelFiles, Picture } from '../../workbench/info/info-text.tsx'

/** A version's Info tab, with the pictures among its files. */
export function VersionInfo({ id, number, info }: { id: string; number: number; info: string }): ReactNode {
  const files = useMemo((): ModelFiles => {
    const urlOfFile = (path: string): string => urlOf(api.versionFile, { params: { id, n: number, path } })
    return {
      Picture: ({ path, alt }) => <Picture url={urlOfFile(path)} alt={alt} />,
      Link: ({ path, children }) => (
        <a href={urlOfFile(path)} download>
          {children}
        </a>
      ),
    }
  }, [id, number])
  return (
    <article className="card info-page">
      <InfoText info={info} files={files} />
    </article>
  )
}
