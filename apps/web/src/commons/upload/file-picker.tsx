import { FileUp, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSession } from '../../accounts/session.ts'
import { Badge } from '../../common/badge.tsx'
import { FileButton } from '../../common/file-button.tsx'
import { IconButton } from '../../common/icon-button.tsx'
import { useFileDrop } from '../../common/use-file-drop.ts'
import { fileSize } from '../../common/wording.ts'
import './upload.css'

const MODEL_ENDING = /\.nlogox?(3d)?$/i
const ZIP_ENDING = /\.zip$/i

export function isZip({ name }: File): boolean {
  return ZIP_ENDING.test(name)
}

/** The model among some files, or else the zip that holds it; and the rest. */
export function sortFiles(chosen: File[]): { file: File | undefined; files: File[] } {
  const file = chosen.find(({ name }) => MODEL_ENDING.test(name)) ?? chosen.find(isZip)
  return { file, files: chosen.filter((each) => each !== file) }
}

export function titleOfFile(name: string): string {
  return name.replace(MODEL_ENDING, '').replace(ZIP_ENDING, '')
}

export function FilePicker({ chosen, onChange }: { chosen: File[]; onChange: (files: File[]) => void }): ReactNode {
  const limit = useSession().data?.maxUploadMb ?? Infinity
  const { file: model } = sortFiles(chosen)
  const total = chosen.reduce((sum, { size }) => sum + size, 0)
  const add = (files: File[]): void =>
    onChange([...chosen.filter((old) => !files.some(({ name }) => name === old.name)), ...files])
  const dragging = useFileDrop(add)

  return (
    <div className="stack">
      <div className={dragging ? 'upload-zone dragging' : 'upload-zone'}>
        <FileButton multiple onFiles={add}>
          <FileUp aria-hidden /> Choose files
        </FileButton>
        <p className="soft small">
          or drop them here: a .nlogo or .nlogox file with its includes and data, or a zip of its folder. Up to {limit}{' '}
          MB.
        </p>
      </div>
      {chosen.length > 0 && (
        <ul className="plain-list chosen-files" aria-label="Chosen files">
          {chosen.map((file) => (
            <li key={file.name}>
              <bdi>{file.name}</bdi>
              {file === model && <Badge tone="good">Model</Badge>}
              <span className="soft small">{fileSize(file.size)}</span>
              <IconButton
                label={`Leave out ${file.name}`}
                onClick={() => onChange(chosen.filter((each) => each !== file))}
              >
                <X aria-hidden />
              </IconButton>
            </li>
          ))}
        </ul>
      )}
      {total > limit * 2 ** 20 && (
        <p className="problem" role="alert">
          These files come to {fileSize(total)}, and this server takes {limit} MB. Leave some out.
        </p>
      )}
    </div>
  )
}
