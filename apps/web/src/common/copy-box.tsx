import { Check, Copy } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { copyTextOf } from './copy-text.ts'
import './fields.css'

/** A link or a secret, with a button that copies it. */
export function CopyBox({ label, text }: { label: string; text: string }): ReactNode {
  const shown = useRef<HTMLElement>(null)
  const [copied, setCopied] = useState('')
  const copy = async (): Promise<void> => setCopied((await copyTextOf(shown.current!)) ? text : '')
  return (
    <div className="copy-box" role="group" aria-label={label}>
      <code ref={shown}>{text}</code>
      <button type="button" className="button" aria-live="polite" onClick={() => void copy()}>
        {copied === text ? <Check aria-hidden /> : <Copy aria-hidden />}
        {copied === text ? 'Copied' : 'Copy'}
      </button>
    </div>
  )
}

const THIS_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\])$/

/** A link to a page of this site, to give to other people. */
export function SharedLink({ label, path }: { label: string; path: string }): ReactNode {
  return (
    <div className="stack tight">
      <CopyBox label={label} text={location.origin + path} />
      {THIS_COMPUTER.test(location.hostname) && (
        <p className="soft small">
          On other computers, this server’s network address must stand in place of {location.hostname}.
        </p>
      )}
    </div>
  )
}
