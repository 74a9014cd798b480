import { controlRoutes, LOG_FORMATS, type LogFormat, type TeacherAuth } from '@bale/protocol'
import { Download } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { CheckField } from '../common/fields.tsx'
import { TaskStatus } from '../common/task-status.tsx'
import { useTask } from '../common/use-task.ts'
import { downloadAsTeacher } from '../console/room-requests.ts'

const FORMAT_NAMES: Record<LogFormat, string> = { xml: 'XML', jsonl: 'JSON Lines', csv: 'CSV' }

export function LogDownload({ auth }: { auth: TeacherAuth }): ReactNode {
  const [pseudonyms, setPseudonyms] = useState(true)
  const task = useTask()

  function download(format: LogFormat): void {
    task.run(downloadAsTeacher(auth, controlRoutes.log(auth.code, format, pseudonyms), `log-${auth.code}.${format}`))
  }

  return (
    <div className="row" role="group" aria-label="Download the log">
      {LOG_FORMATS.map((format) => (
        <button key={format} type="button" className="button" onClick={() => download(format)}>
          <Download aria-hidden /> {FORMAT_NAMES[format]}
        </button>
      ))}
      <CheckField
        label="Replace names with pseudonyms"
        checked={pseudonyms}
        onChange={({ target }) => setPseudonyms(target.checked)}
      />
      <TaskStatus task={task} />
    </div>
  )
}
