import { DEFAULT_PREVIEW_COMMANDS, encodeBase64, MANUAL_PREVIEW_MARK } from '@bale/model'
import { routes } from '@bale/protocol'
import { request } from '@bale/widgets/api'
import { Play } from 'lucide-react'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { Choices, type Choice } from '../../common/fields.tsx'
import '../../common/layout.css'
import { Modal } from '../../common/modal.tsx'
import { TaskStatus } from '../../common/task-status.tsx'
import { useTask } from '../../common/use-task.ts'
import { CodeField } from '../editor/code-field.tsx'
import { useModel } from '../store/use-model.ts'
import type { ToolProps } from '../use-desk.ts'
import './preview-commands.css'

type Method = 'default' | 'custom' | 'manual'

const METHODS: Choice<Method>[] = [
  { value: 'default', label: 'The usual commands', hint: <code>{DEFAULT_PREVIEW_COMMANDS}</code> },
  { value: 'custom', label: 'My own commands' },
  { value: 'manual', label: 'By hand', hint: 'Upload a picture on the model’s page in the Commons.' },
]

/** Edits the commands that make a model's picture for the Commons, and tries them. */
export default function PreviewCommandsDialog({ connection, onClose }: ToolProps): ReactNode {
  const { model, includes, store } = useModel(connection)
  const [method, setMethod] = useState(methodOf(model.previewCommands))
  const [custom, setCustom] = useState(method === 'custom' ? model.previewCommands : 'setup\nrepeat 75 [ go ]')
  const [picture, setPicture] = useState('')
  const trial = useTask()
  const running = useRef<AbortController>(null)
  const commands = { default: '', custom, manual: MANUAL_PREVIEW_MARK }[method]

  useEffect(() => () => running.current?.abort(), [])

  async function makePicture(): Promise<void> {
    setPicture('')
    running.current = new AbortController()
    await store.run()
    const response = await request(routes.preview(connection.auth.code), {
      method: 'POST',
      headers: { authorization: `Bearer ${connection.auth.secret}`, 'content-type': 'application/json' },
      body: JSON.stringify({ commands }),
      signal: running.current.signal,
    })
    setPicture(`data:image/png;base64,${encodeBase64(new Uint8Array(await response.arrayBuffer()))}`)
  }

  function save(): void {
    void store.edit({ previewCommands: commands })
    onClose()
  }

  return (
    <Modal title="Preview commands" className="preview-commands" onCancel={onClose} onSubmit={save}>
      <div className="field-columns">
        <div className="stack">
          <Choices legend="How the model’s picture is made" choices={METHODS} value={method} onChange={setMethod} />
          {method === 'custom' && (
            <CodeField
              label="Commands"
              kind="command"
              rows={5}
              value={custom}
              onChange={setCustom}
              model={model}
              includes={includes}
            />
          )}
        </div>
        <div className="stack">
          <div className="preview-picture" aria-live="polite">
            {picture && <img src={picture} alt="The preview" />}
            {!picture && (trial.busy || trial.problem) && <TaskStatus task={trial} />}
            {!picture && !trial.busy && !trial.problem && (
              <p className="soft small">A trial runs apart from the room, so a class is not disturbed.</p>
            )}
          </div>
          <button
            type="button"
            className="button"
            disabled={method === 'manual'}
            onClick={() => trial.busy || trial.run(makePicture())}
          >
            <Play aria-hidden /> Try the commands
          </button>
        </div>
      </div>
      <div className="dialog-buttons">
        <button className="button primary">OK</button>
        <button type="button" className="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </Modal>
  )
}

function methodOf(commands: string): Method {
  if (commands.includes(MANUAL_PREVIEW_MARK)) return 'manual'
  return commands.trim() === '' ? 'default' : 'custom'
}
