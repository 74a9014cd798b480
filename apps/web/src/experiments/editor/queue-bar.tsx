import type { Experiment } from '@bale/model'
import type { CommonsModel } from '@bale/protocol/api'
import { experimentApi } from '@bale/protocol/experiments'
import { useQuery } from '@tanstack/react-query'
import { Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { useLocation, useNavigate } from 'react-router'
import { ActionButton } from '../../common/action-button.tsx'
import { call, perform } from '../../common/api.ts'
import { DialogButton } from '../../common/form-dialog.tsx'
import { counted } from '../../common/wording.ts'
import { unlessConflict } from '../../commons/conflict.tsx'
import { paths } from '../../site/paths.ts'
import { useSettled } from '../../workbench/editor/use-settled.ts'
import { type Draft, readDraft, type ReadyExperiment } from './draft.ts'
import { fetchSetups, type Subject } from './subject.ts'

const CHECKING_DELAY_MS = 600

interface QueueBarProps {
  model: CommonsModel
  subject: Subject
  draft: Draft
  /** The server has the experiment. */
  onKept: () => void
}

/** Always in sight: how many runs there will be, or why none, and the buttons that go ahead. */
export function QueueBar({ model, subject, draft, onKept }: QueueBarProps): ReactNode {
  const navigate = useNavigate()
  const wasSaved = useLocation().state === 'saved'
  const reading = readDraft(draft)
  const ready = 'problem' in reading ? undefined : reading
  const refusedValue = useRefusedValue(model.id, subject.number, ready?.experiment)
  const problem = 'problem' in reading ? reading.problem : refusedValue

  async function queue({ experiment, seed }: ReadyExperiment): Promise<void> {
    const body = { modelId: model.id, version: subject.number, experiment, seed, updatePlots: draft.updatePlots }
    const { id } = await call(experimentApi.create, { body })
    onKept()
    await navigate(paths.experiment(id))
  }

  async function save({ experiment }: ReadyExperiment): Promise<void> {
    const params = { id: model.id, n: model.version }
    const { experiments } = await fetchSetups(params.id, params.n)
    const namesake = experiments.findIndex(({ name }) => name === experiment.name)
    const place = namesake < 0 ? experiments.length : namesake
    const body = {
      experiments: experiments.toSpliced(place, 1, experiment),
      message: `Save the experiment “${experiment.name}”`,
    }
    const saved = await unlessConflict(perform(experimentApi.saveSetups, { params, body }))
    if (!saved) throw new Error('Someone has just saved another version. Save again to add the experiment to that one.')
    onKept()
    await navigate(paths.newExperiment(model.id, saved.version, { saved: place }), { replace: true, state: 'saved' })
  }

  return (
    <div className="card row spread queue-bar">
      <p role="status" className={problem ? 'queue-problem' : undefined}>
        {problem ?? <strong>{ready && counted(ready.runCount, 'run')}</strong>}
        {wasSaved && !problem && <span className="soft"> · Saved as version {subject.number}</span>}
      </p>
      {ready && model.can.change && (
        <DialogButton label="Save to the model" title="Save to the model" action="Save" onSubmit={() => save(ready)}>
          <p>
            {model.title} is saved as version {model.version + 1}, with “{ready.experiment.name}” in place of any
            experiment of that name. It then comes with the file, for NetLogo and <code>bale headless</code> too.
          </p>
        </DialogButton>
      )}
      <ActionButton className="primary" icon={<Play aria-hidden />} disabled={!ready} onAct={() => queue(ready!)}>
        Queue it
      </ActionButton>
    </div>
  )
}

/** Only the compiled model knows which values its widgets take, so the server is asked. The fields check the code. */
function useRefusedValue(id: string, n: number, experiment?: Experiment): string | undefined {
  const values = JSON.stringify({ constants: experiment?.constants, subExperiments: experiment?.subExperiments })
  const settled = useSettled(values, CHECKING_DELAY_MS)
  const { data } = useQuery({
    queryKey: ['refused values', id, n, settled],
    queryFn: () =>
      call(experimentApi.check, { params: { id, n }, body: { experiment: JSON.parse(settled) as object } }),
    enabled: experiment !== undefined,
    staleTime: 'static',
  })
  return settled === values ? data?.problems[0]?.message : undefined
}
