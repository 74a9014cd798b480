import { isSame, type LinkLine, type LinkShape } from '@bale/model'
import { Pencil } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { SelectField, TextField } from '../../common/fields.tsx'
import { ShapeForm, type ShapeEditorProps } from './shape-form.tsx'
import { LinkPicture } from './shape-picture.tsx'
import { TurtleShapeEditor } from './turtle-shape-editor.tsx'

/** The only dashes that desktop NetLogo reads. */
const PATTERNS: Record<string, number[]> = {
  None: [0, 1],
  Solid: [1, 0],
  Dotted: [2, 2],
  Dashed: [4, 4],
  'Dash and dot': [4, 4, 2, 2],
}

/** In the file's order, and as seen when travelling along the link. */
const LINE_LABELS = ['Right line', 'Middle line', 'Left line']

export function LinkShapeEditor({
  shape: original,
  takenNames,
  onSave,
  onCancel,
}: ShapeEditorProps<LinkShape>): ReactNode {
  const [shape, setShape] = useState(original)
  const [editsIndicator, setEditsIndicator] = useState(false)

  function setPattern(index: number, pattern: string): void {
    const line = { ...shape.lines[index], visible: pattern !== 'None', dashes: PATTERNS[pattern] }
    setShape({ ...shape, lines: shape.lines.with(index, line) })
  }

  const lineFields = shape.lines.map((line, index) => (
    <SelectField
      key={index}
      label={LINE_LABELS[index]}
      value={patternOf(line)}
      onChange={({ target }) => setPattern(index, target.value)}
    >
      {Object.keys(PATTERNS).map((pattern) => (
        <option key={pattern}>{pattern}</option>
      ))}
    </SelectField>
  ))

  return (
    <>
      <ShapeForm
        title="Link shape"
        className="link-shape-editor"
        naming={{ name: original.name, takenNames }}
        hasChanges={shape !== original}
        onSave={(name) => onSave({ ...shape, name })}
        onCancel={onCancel}
      >
        {(nameField) => (
          <>
            <div className="field-columns">
              {nameField}
              <TextField
                label="Curviness"
                hint="How far it bends, in patches."
                type="number"
                step="any"
                required
                defaultValue={original.curviness}
                onChange={({ target }) =>
                  Number.isFinite(target.valueAsNumber) && setShape({ ...shape, curviness: target.valueAsNumber })
                }
              />
            </div>
            <div className="link-preview" role="img" aria-label="Preview of a directed link">
              <LinkPicture shape={shape} width={360} />
            </div>
            <div className="link-lines">{lineFields.toReversed()}</div>
            <button type="button" className="button" onClick={() => setEditsIndicator(true)}>
              <Pencil aria-hidden /> Edit the direction indicator
            </button>
          </>
        )}
      </ShapeForm>
      {editsIndicator && (
        <TurtleShapeEditor
          shape={shape.indicator}
          onSave={(indicator) => {
            setShape({ ...shape, indicator })
            setEditsIndicator(false)
          }}
          onCancel={() => setEditsIndicator(false)}
        />
      )}
    </>
  )
}

function patternOf({ visible, dashes }: LinkLine): string {
  if (!visible) return 'None'
  return Object.keys(PATTERNS).find((name) => name !== 'None' && isSame(PATTERNS[name], dashes)) ?? 'Solid'
}
