import { encodeBase64 } from '@bale/model'
import { routes, type FileEntry, type TeacherAuth } from '@bale/protocol'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useTask } from '../../common/use-task.ts'
import { asTeacher, downloadFile } from '../../console/room-requests.ts'
import { MissingPicture, Picture, type ModelFiles } from './info-text.tsx'

/** The files of a room's folder, which only a request with the teacher's secret can read. */
export function roomFiles(auth: TeacherAuth, listed: FileEntry[]): ModelFiles {
  return {
    Picture({ path, alt }): ReactNode {
      // A library's picture is not listed until it is first read.
      const size = listed.find((file) => file.path === path)?.size
      const picture = useQuery({ queryKey: ['picture', auth.code, path, size], queryFn: () => pictureUrl(auth, path) })
      if (picture.data) return <Picture url={picture.data} alt={alt} />
      return picture.error ? <MissingPicture alt={alt || path} /> : <span className="spinner" />
    },
    Link({ path, children }): ReactNode {
      const task = useTask()
      if (!listed.some((file) => file.path === path)) return children
      return (
        <>
          <button
            type="button"
            className="info-file"
            title={`Download ${path}`}
            onClick={() => task.run(downloadFile(auth, path))}
          >
            {children}
          </button>
          {task.problem && <span role="alert"> ({task.problem})</span>}
        </>
      )
    },
  }
}

/** A `data:` address, since an SVG opened from a `blob:` one would count as this site's own page. */
async function pictureUrl(auth: TeacherAuth, path: string): Promise<string> {
  const bytes = new Uint8Array(await (await asTeacher(auth, 'GET', routes.file(auth.code, path))).arrayBuffer())
  // Browsers tell every other format by its content.
  return `data:${/\.svg$/i.test(path) ? 'image/svg+xml' : 'image/png'};base64,${encodeBase64(bytes)}`
}
