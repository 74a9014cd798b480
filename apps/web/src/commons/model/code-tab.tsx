import { colorRuns } from '@bale/lang/editing'
import { type ReactNode, useMemo } from 'react'
import { Empty } from '../../common/empty.tsx'
import { Loaded } from '../../common/loaded.tsx'
import '../../workbench/editor/code-colors.css'
import { ModelCode } from '../../workbench/editor/model-code.ts'
import { useShownModel, useVersion } from './shown-model.ts'

export default function CodeTab(): ReactNode {
  return (
    <Loaded query={useVersion(useShownModel())} what="the code">
      {({ code }) =>
        code.trim() ? <Listing code={code} /> : <Empty title="This version has no code">Run it to write some.</Empty>
      }
    </Loaded>
  )
}

/** Plain elements rather than an editor, so that the browser can search and print all of it. */
function Listing({ code }: { code: string }): ReactNode {
  const lines = useMemo(() => {
    const { symbols } = new ModelCode({ code, widgets: [] })
    return code.split('\n').map((line, index) => <code key={index}>{colored(line, symbols)}</code>)
  }, [code])
  return <pre className="card code-listing">{lines}</pre>
}

function colored(line: string, symbols: ModelCode['symbols']): ReactNode[] {
  const parts: ReactNode[] = []
  let done = 0
  for (const { start, end, coloring } of colorRuns(line, symbols)) {
    parts.push(
      line.slice(done, start),
      <span key={start} className={`code-${coloring}`}>
        {line.slice(start, end)}
      </span>,
    )
    done = end
  }
  return [...parts, line.slice(done)]
}
