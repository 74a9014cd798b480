import { type ReactNode, useState } from 'react'
import './layout.css'
import type { OnProgress } from './send-form.ts'

interface Upload {
  /** Null but while something is being sent. */
  bar: ReactNode
  track: <Reply>(upload: (onProgress: OnProgress) => Promise<Reply>) => Promise<Reply>
}

export function useUpload(): Upload {
  const [share, setShare] = useState<number>()
  return {
    bar: share === undefined ? null : <progress className="site-progress" aria-label="Uploading" value={share} />,
    track(upload) {
      setShare(0)
      return upload(setShare).finally(() => setShare(undefined))
    },
  }
}
