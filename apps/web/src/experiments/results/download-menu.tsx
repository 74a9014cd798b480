import { urlOf } from '@bale/protocol/api'
import { experimentApi, type ExperimentDetails, RESULT_FORMATS, type ResultFormat } from '@bale/protocol/experiments'
import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkMenu } from '../../common/link-menu.tsx'

const FORMATS: Record<ResultFormat, [name: string, hint: string]> = {
  table: ['Table', 'A row for each measurement'],
  spreadsheet: ['Spreadsheet', 'Columns for each run'],
  stats: ['Statistics', 'Mean and deviation over the repetitions'],
  lists: ['Lists', 'Metrics that report lists, an item to a cell'],
  tidy: ['Tidy CSV', 'For R and pandas'],
}

export function DownloadMenu({ details: { id, status } }: { details: ExperimentDetails }): ReactNode {
  const label = (
    <>
      <Download aria-hidden /> {status === 'finished' ? 'Download' : 'Download so far'}
    </>
  )
  return (
    <LinkMenu label={label} className="primary">
      {RESULT_FORMATS.map((format) => (
        <a key={format} href={urlOf(experimentApi.download, { params: { id, format } })} download>
          {FORMATS[format][0]} <small>{FORMATS[format][1]}</small>
        </a>
      ))}
    </LinkMenu>
  )
}
