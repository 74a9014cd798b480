import { cssColor, type Color } from '@bale/paint'
import { useId, useRef, useState, type ReactNode } from 'react'
import { argbOfColor, colorCode, colorOfArgb, hexOfArgb } from './color-names.ts'
import { Swatches } from './swatches.tsx'

interface ColorFieldProps {
  label: string
  /** Shows the colour alone, as in a table's cell. */
  compact?: boolean
  value: number
  onChange: (value: number) => void
}

/** A button that shows a NetLogo colour number, and opens the swatches to change it. */
export function ColorField(props: ColorFieldProps): ReactNode {
  return <ColorButton {...props} color={props.value} onPick={props.onChange} />
}

/** The same for a signed ARGB colour, such as a pen's, which need not be one of NetLogo's. */
export function ArgbField(props: ColorFieldProps): ReactNode {
  const color = colorOfArgb(props.value)
  return (
    <ColorButton {...props} color={color} onPick={(picked) => props.onChange(argbOfColor(picked))}>
      <label className="other-color">
        Other color
        <input
          type="color"
          value={hexOfArgb(props.value)}
          onChange={({ target }) => props.onChange((255 << 24) | parseInt(target.value.slice(1), 16))}
        />
      </label>
    </ColorButton>
  )
}

interface ColorButtonProps extends Pick<ColorFieldProps, 'label' | 'compact'> {
  color: Color
  onPick: (color: number) => void
  children?: ReactNode
}

/** The swatches open in a popover, since the button often stands in a dialog's form. */
function ColorButton({ label, compact, color, onPick, children }: ColorButtonProps): ReactNode {
  const id = useId()
  const popover = useRef<HTMLDivElement>(null)
  const [isOpen, setOpen] = useState(false)
  const code = colorCode(color)
  const chip = <span className="color-chip" style={{ background: cssColor(color) }} />

  return (
    <div className="color-field">
      {!compact && <span aria-hidden>{label}</span>}
      <button type="button" className="button" popoverTarget={id} aria-label={`${label}: ${code}`} title={code}>
        {chip}
        {!compact && code}
      </button>
      <div
        ref={popover}
        id={id}
        className="color-popover"
        popover="auto"
        role="dialog"
        aria-label={label}
        onBeforeToggle={({ newState }) => setOpen(newState === 'open')}
        onToggle={({ currentTarget }) => currentTarget.querySelector<HTMLElement>('[role=listbox]')?.focus()}
      >
        {isOpen && (
          <>
            <Swatches
              value={typeof color === 'number' ? color : null}
              onChange={onPick}
              onConfirm={() => popover.current?.hidePopover()}
            />
            <footer>
              {chip}
              <code>{code}</code>
              {children}
              <button type="button" className="button primary" popoverTarget={id} popoverTargetAction="hide">
                Done
              </button>
            </footer>
          </>
        )}
      </div>
    </div>
  )
}
