import { cssColor, toRgba } from '@bale/paint'
import { Copy } from 'lucide-react'
import { useRef, useState, type ReactNode } from 'react'
import { copyTextOf } from '../../common/copy-text.ts'
import { Modal } from '../../common/modal.tsx'
import { BLACK, colorCode, HUE_NAMES, WHITE } from './color-names.ts'
import { Swatches } from './swatches.tsx'

const RED = 15
const BACKGROUNDS = [BLACK, WHITE, ...HUE_NAMES.map((_, index) => index * 10 + 5)]

/** For finding a colour, seeing it against the others, and copying its code. */
export default function SwatchesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [color, setColor] = useState(RED)
  const [copied, setCopied] = useState<number | null>(null)
  const code = useRef<HTMLElement>(null)
  const copy = (): void => void copyTextOf(code.current!).then((isCopied) => setCopied(isCopied ? color : null))

  return (
    <Modal title="Color swatches" className="swatches-dialog" onCancel={onClose} onSubmit={onClose}>
      <Swatches value={color} onChange={setColor} onConfirm={copy} />
      <div className="color-contrasts" role="img" aria-label="The color against black, white and each hue">
        {BACKGROUNDS.map((background) => (
          <span key={background} style={{ background: cssColor(background), color: cssColor(color) }} />
        ))}
      </div>
      <footer>
        <p>
          <code ref={code}>{colorCode(color)}</code>
          <span className="soft">
            {color} or [{toRgba(color).slice(0, 3).join(' ')}]
          </span>
        </p>
        <button type="button" className="button" aria-live="polite" onClick={copy}>
          <Copy aria-hidden /> {copied === color ? 'Copied' : 'Copy'}
        </button>
        <button className="button primary">Done</button>
      </footer>
    </Modal>
  )
}
