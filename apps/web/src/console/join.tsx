import { JOIN_CODE_LENGTH, type JoinLink } from '@bale/protocol'
import { Check, Copy, Maximize2 } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { copyTextOf } from '../common/copy-text.ts'
import { IconButton } from '../common/icon-button.tsx'
import { Modal } from '../common/modal.tsx'
import './join.css'

const COPIED_NOTICE_MS = 2000

/** The code, always in sight. A press shows it large enough for the back of the room. */
export function JoinCode({ code, link }: { code: string; link: JoinLink }): ReactNode {
  const [enlarged, setEnlarged] = useState(false)
  const close = (): void => setEnlarged(false)
  const address = joinAddress(code, link)
  return (
    <>
      <button className="join-code" title="Show it large" onClick={() => setEnlarged(true)}>
        <span className="join-address">
          Join at <b>{address}</b> with code
        </span>{' '}
        <strong>{code}</strong>
        <Maximize2 aria-hidden />
      </button>
      {enlarged && (
        <Modal title="Join this room" className="poster" onCancel={close} onSubmit={close}>
          <div className="poster-body">
            <QrCode link={link} />
            <p>
              Scan the picture, or open <b>{address}</b> and type <strong>{code}</strong>
            </p>
          </div>
          <div className="dialog-buttons">
            <button className="button">Done</button>
          </div>
        </Modal>
      )}
    </>
  )
}

export function QrCode({ link }: { link: JoinLink }): ReactNode {
  return <img className="qr" src={link.qr} alt="QR code of the students’ link" />
}

export function StudentLink({ link }: { link: JoinLink }): ReactNode {
  const anchor = useRef<HTMLAnchorElement>(null)
  const [copied, setCopied] = useState(false)

  async function copy(): Promise<void> {
    setCopied(anchor.current !== null && (await copyTextOf(anchor.current)))
    setTimeout(() => setCopied(false), COPIED_NOTICE_MS)
  }

  return (
    <div className="student-link">
      <a ref={anchor} href={link.url} target="_blank" rel="noreferrer">
        {link.url.slice(0, -JOIN_CODE_LENGTH)}
        <wbr />
        {link.url.slice(-JOIN_CODE_LENGTH)}
      </a>
      <IconButton label={copied ? 'Copied' : 'Copy the link'} onClick={() => void copy()}>
        {copied ? <Check aria-hidden /> : <Copy aria-hidden />}
      </IconButton>
    </div>
  )
}

/** What a student types before the code. */
export function joinAddress(code: string, link: JoinLink): string {
  return link.url.replace(/^https?:\/\//, '').replace(`/${code}`, '')
}
