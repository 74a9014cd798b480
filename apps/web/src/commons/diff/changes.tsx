import type { FileChange, VersionDiff, WidgetChange } from '@bale/protocol/api'
import { Fragment, type ReactNode } from 'react'
import { Badge, type Tone } from '../../common/badge.tsx'
import { Empty } from '../../common/empty.tsx'
import { Section } from '../../common/page.tsx'
import { fileSize } from '../../common/wording.ts'
import './diff.css'
import { TextChanges } from './text-changes.tsx'

const TONES: Record<FileChange['change'], Tone> = { added: 'good', removed: 'bad', changed: 'warning' }

export function Changes({ diff: { code, info, widgets, files, other } }: { diff: VersionDiff }): ReactNode {
  if ([code, info, widgets, files, other].every(({ length }) => length === 0)) {
    return <Empty title="These two are the same">Choose other versions above.</Empty>
  }
  return (
    <>
      {code.length > 0 && (
        <Section title="Code">
          <TextChanges hunks={code} />
        </Section>
      )}
      {info.length > 0 && (
        <Section title="Info">
          <TextChanges hunks={info} />
        </Section>
      )}
      {widgets.length > 0 && (
        <Section title="Widgets">
          <ul className="ruled-list">
            {widgets.map((widget, index) => (
              <ChangedWidget key={index} widget={widget} />
            ))}
          </ul>
        </Section>
      )}
      {files.length > 0 && (
        <Section title="Files">
          <ul className="ruled-list">
            {files.map((file) => (
              <ChangedFile key={file.path} file={file} />
            ))}
          </ul>
        </Section>
      )}
      {other.length > 0 && <Section title="Also changed" hint={other.join(', ')} />}
    </>
  )
}

function ChangedWidget({ widget: { change, place, type, name, properties } }: { widget: WidgetChange }): ReactNode {
  return (
    <li className="stack tight">
      <div className="row">
        <Badge tone={TONES[change]}>{change}</Badge>
        <strong>{name}</strong>
        <span className="soft small">
          {type} {place === 'client' && 'on the students’ screen'}
        </span>
      </div>
      <dl className="site-facts changed-properties small">
        {properties.map(({ name: property, before, after }) => (
          <Fragment key={property}>
            <dt>{property}</dt>
            <dd className="users-text">
              {before !== null && <del>{before}</del>}
              {before !== null && after !== null && ' → '}
              {after !== null && <ins>{after}</ins>}
            </dd>
          </Fragment>
        ))}
      </dl>
    </li>
  )
}

function ChangedFile({ file: { change, path, oldSize, newSize, hunks } }: { file: FileChange }): ReactNode {
  const sizes = [oldSize, newSize].filter((size) => size !== null).map(fileSize)
  return (
    <li className="stack tight">
      <div className="row">
        <Badge tone={TONES[change]}>{change}</Badge>
        <strong>{path}</strong>
        <span className="soft small">{sizes.join(' → ')}</span>
      </div>
      {hunks && hunks.length > 0 && <TextChanges hunks={hunks} />}
    </li>
  )
}
