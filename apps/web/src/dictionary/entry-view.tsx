import type { Entry, Example } from '@bale/dictionary'
import type { ReactNode } from 'react'
import { ColoredCode } from '../workbench/editor/colored-code.tsx'
import './entry.css'

/** Wraps a piece of code that the text mentions, if it should lead somewhere. */
export type MentionLink = (code: string) => ReactNode

interface EntryViewProps {
  entry: Entry
  /** With one example at most, as in a tooltip. */
  brief?: boolean
  link?: MentionLink
}

const AGENTS = { observer: 'the observer', turtle: 'turtles', patch: 'patches', link: 'links' }
const and = new Intl.ListFormat('en')

export function EntryView({ entry, brief, link }: EntryViewProps): ReactNode {
  const { name, usage, kind, usedBy, aliases, isVariadic, text, examples } = entry
  const facts = [
    usedBy.length > 0 ? `${kind} for ${and.format(usedBy.map((agent) => AGENTS[agent]))}` : kind,
    aliases.length > 0 && `also written ${and.format(aliases)}`,
    isVariadic && 'takes more inputs in parentheses',
  ]
  return (
    <div className="entry">
      <code className="entry-usage">
        {usage.split(' ').map((word, index) => (
          <span
            key={index}
            className={word === name ? `code-${kind === 'variable' ? 'reporter' : kind}` : 'entry-input'}
          >
            {word}{' '}
          </span>
        ))}
      </code>
      <p className="entry-facts">{facts.filter(Boolean).join(' · ')}</p>
      <p>
        <Prose text={text} link={link} />
      </p>
      {examples.slice(0, brief ? 1 : undefined).map((example, index) => (
        <ExampleView key={index} example={example} />
      ))}
    </div>
  )
}

/** Text with code between backticks. */
export function Prose({ text, link }: { text: string; link?: MentionLink }): ReactNode {
  return text.split('`').map((piece, index) => {
    if (index % 2 === 0) return piece
    return <code key={index}>{link ? link(piece) : piece}</code>
  })
}

/** It reads as it would be typed, with what comes out as comments. */
function ExampleView({
  example: { declarations, commands, output, reporter, value },
}: {
  example: Example
}): ReactNode {
  const results = [...(output?.split('\n') ?? []), ...(value === undefined ? [] : [value])]
  const lines = [
    declarations && `${declarations}\n`,
    commands,
    reporter && `show ${reporter}`,
    ...results.map((result) => `; → ${result}`),
  ]
  return (
    <pre>
      <code>
        <ColoredCode code={lines.filter(Boolean).join('\n')} />
      </code>
    </pre>
  )
}
