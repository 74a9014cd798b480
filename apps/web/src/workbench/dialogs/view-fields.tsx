import type { ViewWidget } from '@bale/model'
import { type ReactNode, useState } from 'react'
import { CheckField, SelectField } from '../../common/fields.tsx'
import { fittedView } from '../interface/widget-edits.ts'
import { type FieldsProps, FontSizeField, NumberField, OptionalText } from './fields.tsx'
import { isImplied, type Origin, originOf, ORIGINS, withBound, withOrigin } from './origins.ts'
import { WorldPicture } from './world-picture.tsx'

const BOUNDS = [
  ['minPxcor', 'min-pxcor'],
  ['maxPxcor', 'max-pxcor'],
  ['minPycor', 'min-pycor'],
  ['maxPycor', 'max-pycor'],
] as const

export function ViewFields({ widget, change }: FieldsProps<ViewWidget>): ReactNode {
  const [origin, setOrigin] = useState(() => originOf(widget))
  const { depth } = widget
  const resize = (changes: Partial<ViewWidget>): void => change(fittedView({ ...widget, ...changes }))
  const check = (label: string, field: 'wrapX' | 'wrapY' | 'showTickCounter'): ReactNode => (
    <CheckField label={label} checked={widget[field]} onChange={({ target }) => change({ [field]: target.checked })} />
  )

  function moveOrigin(next: Origin): void {
    setOrigin(next)
    resize(withOrigin(widget, next))
  }

  return (
    <>
      <div className="world-fields">
        <div className="stack">
          <SelectField
            label="Location of origin"
            value={origin}
            onChange={({ target }) => moveOrigin(target.value as Origin)}
          >
            {Object.keys(ORIGINS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </SelectField>
          <div className="widget-fields pairs" key={origin}>
            {BOUNDS.map(([bound, label]) => (
              <NumberField
                key={bound}
                label={label}
                step={1}
                {...(bound.startsWith('min') ? { max: 0 } : { min: 0 })}
                readOnly={isImplied(bound, origin)}
                value={widget[bound]}
                onChange={(value) => resize(withBound(bound, value, origin))}
              />
            ))}
            {depth && (
              <>
                <NumberField
                  label="min-pzcor"
                  step={1}
                  max={0}
                  value={depth.minPzcor}
                  onChange={(minPzcor) => change({ depth: { ...depth, minPzcor } })}
                />
                <NumberField
                  label="max-pzcor"
                  step={1}
                  min={0}
                  value={depth.maxPzcor}
                  onChange={(maxPzcor) => change({ depth: { ...depth, maxPzcor } })}
                />
              </>
            )}
          </div>
        </div>
        <WorldPicture view={widget} />
      </div>
      {/* A 3D world always wraps. */}
      <div className="widget-checks" hidden={depth !== undefined}>
        {check('World wraps horizontally', 'wrapX')}
        {check('World wraps vertically', 'wrapY')}
      </div>
      <small className="soft">New bounds empty the world. The other settings keep it.</small>
      <hr />
      <div className="widget-fields">
        <NumberField
          label="Patch size"
          min={0.01}
          max={1000}
          value={widget.patchSize}
          onChange={(patchSize) => resize({ patchSize })}
        />
        <FontSizeField value={widget.fontSize} onChange={(fontSize) => change({ fontSize })} />
        <NumberField
          label="Frame rate"
          min={0.01}
          value={widget.frameRate}
          onChange={(frameRate) => change({ frameRate })}
        />
      </div>
      <div className="widget-fields">
        <SelectField
          label="View updates"
          value={widget.updateMode}
          onChange={({ target }) => change({ updateMode: target.value as ViewWidget['updateMode'] })}
        >
          <option value="continuous">Continuous</option>
          <option value="ticks">On ticks</option>
        </SelectField>
        <OptionalText
          label="Tick counter label"
          value={widget.tickCounterLabel}
          onChange={(tickCounterLabel) => change({ tickCounterLabel })}
        />
      </div>
      {check('Show tick counter', 'showTickCounter')}
    </>
  )
}
