import { cssColor, toRgba } from '@bale/paint'
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react'
import { colorCode, HUE_NAMES } from './color-names.ts'
import './colors.css'

/** In tenths of a colour number. */
const STEPS = [10, 5, 1]

interface SwatchesProps {
  /** Null when the colour is none of NetLogo's numbered ones. */
  value: number | null
  onChange: (color: number) => void
  /** A double click or Enter. */
  onConfirm?: () => void
}

/** NetLogo's colours: a row for each hue, from dark to light. The arrow keys move among them. */
export function Swatches({ value, onChange, onConfirm }: SwatchesProps): ReactNode {
  const chosen = value === null ? null : Math.round(value * 10)
  const [step, setStep] = useState(() => STEPS.find((each) => shadesBy(each).includes((chosen ?? 0) % 100)) ?? 10)
  const shades = shadesBy(step)
  const id = useId()

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.key === 'Enter' ? chosen : moved(chosen ?? 5, event.key, shades)
    if (target === null) return
    event.preventDefault()
    if (event.key === 'Enter') onConfirm?.()
    else onChange(target / 10)
  }

  return (
    <div className="swatches">
      <div
        className={`swatch-rows step-${step}`}
        role="listbox"
        aria-label="Colors"
        aria-activedescendant={chosen !== null && shades.includes(chosen % 100) ? `${id}-${chosen}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onDoubleClick={onConfirm}
      >
        {HUE_NAMES.map((hue, row) => (
          <div key={hue} role="group" aria-label={hue}>
            <span aria-hidden>{hue}</span>
            {shades.map((shade) => {
              const tenths = row * 100 + shade
              const color = tenths / 10
              return (
                <div
                  key={shade}
                  id={`${id}-${tenths}`}
                  role="option"
                  aria-label={colorCode(color)}
                  aria-selected={tenths === chosen}
                  title={`${colorCode(color)} (${color})`}
                  style={{ background: cssColor(color), color: inkOn(color) }}
                  onClick={() => onChange(color)}
                >
                  {step === 10 && color}
                </div>
              )
            })}
          </div>
        ))}
      </div>
      <div className="swatch-steps" role="radiogroup" aria-label="Step between shades">
        <span className="soft">Step</span>
        {STEPS.map((each) => (
          <label key={each}>
            <input type="radio" name={id} checked={each === step} onChange={() => setStep(each)} />
            {each / 10}
          </label>
        ))}
      </div>
    </div>
  )
}

/** Every row ends with its lightest shade. */
function shadesBy(step: number): number[] {
  return Array.from({ length: 100 }, (_, shade) => shade).filter((shade) => shade % step === 0 || shade === 99)
}

function moved(tenths: number, key: string, shades: number[]): number | null {
  const row = Math.floor(tenths / 100)
  const column = shades.findLastIndex((shade) => shade <= tenths % 100)
  const targets: Record<string, [row: number, column: number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    Home: [row, 0],
    End: [row, shades.length - 1],
  }
  if (!(key in targets)) return null
  const within = (index: number, count: number): number => Math.min(Math.max(index, 0), count - 1)
  const [toRow, toColumn] = targets[key]
  return within(toRow, HUE_NAMES.length) * 100 + shades[within(toColumn, shades.length)]
}

/** Black or white, whichever has more contrast by WCAG's measure. */
function inkOn(color: number): string {
  const [red, green, blue] = toRgba(color).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4)
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? 'black' : 'white'
}
