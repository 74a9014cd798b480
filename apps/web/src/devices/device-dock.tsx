import { Fragment, type ReactNode, useSyncExternalStore } from 'react'
import { Modal } from '../common/modal.tsx'
import type { RoomConnection } from '../console/room-connection.ts'
import type { DeviceHub } from './device-hub.ts'

/** The question may come while the teacher types, and a stray key must not say yes. */
const focusFirst = (button: HTMLElement | null): void => button?.setAttribute('autofocus', '')

export default function DeviceDock({ hub, connection }: { hub: DeviceHub; connection: RoomConnection }): ReactNode {
  useSyncExternalStore(hub.subscribe, hub.getVersion)
  const { question } = hub
  return (
    <>
      <div className="device-dock">
        {[...hub.devices].map(([name, device]) => (
          <Fragment key={name}>{device.render()}</Fragment>
        ))}
      </div>
      {question && (
        <Modal title={question.title} onSubmit={() => question.answer(true)} onCancel={() => question.answer(false)}>
          <p className="dialog-text">{question.text}</p>
          <div className="dialog-buttons">
            <button className="button primary">{question.button}</button>
            <button ref={focusFirst} type="button" className="button" onClick={() => question.answer(false)}>
              Not now
            </button>
            <button
              type="button"
              className="button danger quiet halt"
              onClick={() => connection.send({ type: 'halt' })}
            >
              Halt
            </button>
          </div>
        </Modal>
      )}
    </>
  )
}
