import { experimentApi, type ExperimentDetails } from '@bale/protocol/experiments'
import { Pause, Play, RotateCcw, Square } from 'lucide-react'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { ActionButton } from '../../common/action-button.tsx'
import { call, perform } from '../../common/api.ts'
import { forgetOtherPages } from '../../common/fetching.ts'
import { DialogButton } from '../../common/form-dialog.tsx'
import { Section } from '../../common/page.tsx'
import { counted } from '../../common/wording.ts'
import { paths } from '../../site/paths.ts'

export function QueueButtons({ details: { id, status, failedCount } }: { details: ExperimentDetails }): ReactNode {
  const isGoing = status === 'queued' || status === 'running'
  const button = (action: 'pause' | 'resume' | 'cancel' | 'retry', icon: ReactNode, label: string): ReactNode => (
    <ActionButton icon={icon} onAct={() => perform(experimentApi[action], { params: { id } })}>
      {label}
    </ActionButton>
  )
  return (
    <div className="row">
      {status !== 'finished' &&
        (isGoing ? button('pause', <Pause aria-hidden />, 'Pause') : button('resume', <Play aria-hidden />, 'Resume'))}
      {(isGoing || status === 'paused') && button('cancel', <Square aria-hidden />, 'Cancel')}
      {failedCount > 0 && button('retry', <RotateCcw aria-hidden />, `Retry ${counted(failedCount, 'failed run')}`)}
    </div>
  )
}

export function OwnerSection({ details: { id, name, shared } }: { details: ExperimentDetails }): ReactNode {
  const navigate = useNavigate()
  const params = { id }

  async function remove(): Promise<void> {
    await call(experimentApi.remove, { params })
    forgetOtherPages()
    await navigate(paths.experiments, { replace: true })
  }

  const buttons = (
    <>
      <ActionButton onAct={() => perform(experimentApi.update, { params, body: { shared: !shared } })}>
        {shared ? 'Stop sharing' : 'Share on the model’s page'}
      </ActionButton>
      <DialogButton
        label="Delete"
        className="danger"
        title={`Delete “${name}”?`}
        action="Delete for good"
        danger
        onSubmit={remove}
      >
        <p>Its results go with it. Download them first if you may want them.</p>
      </DialogButton>
    </>
  )
  const hint = shared ? 'Everyone who can see the model can see these results.' : 'Only you can see these results.'
  return <Section title="Sharing" hint={hint} actions={buttons} />
}
