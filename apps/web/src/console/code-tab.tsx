import { memo, type ReactNode } from 'react'
import './reading.css'

/** The model's code to read, with line numbers. */
export const CodeTab = memo(function CodeTab({ code }: { code: string }): ReactNode {
  return (
    <pre className="card page code">
      {code.split('\n').map((line, index) => (
        <code key={index}>{line}</code>
      ))}
    </pre>
  )
})
