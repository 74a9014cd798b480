import { memo, type ReactNode } from 'react'
import Markdown, { type Components } from 'react-markdown'
import remarkBreaks from 'remark-breaks'
import remarkGfm from 'remark-gfm'
import './reading.css'

const PLUGINS = [remarkGfm, remarkBreaks]
const HTML_COMMENT = /<!--[^]*?-->/g

const components: Components = {
  // The page's own title is the one first-level heading.
  h1: ({ children }) => <h2>{children}</h2>,
  a: ({ href = '', children }) =>
    /^(https?|mailto):/i.test(href) ? (
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    ) : (
      children
    ),
  // A picture from another site would tell that site who reads this model.
  img: ({ alt }) => alt && <span className="soft">[Picture: {alt}]</span>,
  pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
}

/** Markdown becomes React elements, never HTML, so markup in a model's text stays text. */
export default memo(function InfoTab({ info }: { info: string }): ReactNode {
  const text = info.replace(HTML_COMMENT, '').trim()
  return (
    <article className="card page info">
      <Markdown remarkPlugins={PLUGINS} components={components}>
        {text || 'This model has no description. The Code tab shows how it works.'}
      </Markdown>
    </article>
  )
})
