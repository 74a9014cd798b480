import { createContext, memo, use, useState, type ComponentType, type ReactNode } from 'react'
import Markdown, { type Components } from 'react-markdown'
import remarkBreaks from 'remark-breaks'
import remarkGfm from 'remark-gfm'
import { pathInFolder } from '../../common/path-in-folder.ts'
import { ColoredCode } from '../editor/colored-code.tsx'
import './info-text.css'
import { remarkInlineTags } from './inline-tags.ts'

/** How the files in a model's folder are shown, wherever they are kept. */
export interface ModelFiles {
  Picture: ComponentType<{ path: string; alt: string }>
  Link: ComponentType<{ path: string; children: ReactNode }>
}

const PLUGINS = [remarkGfm, remarkBreaks, remarkInlineTags]
const HTML_COMMENT = /<!--[^]*?-->/g

const FilesContext = createContext<ModelFiles | undefined>(undefined)

const components: Components = {
  // The page's own title is the one first-level heading.
  h1: ({ children }) => <h2>{children}</h2>,
  a: function InfoLink({ href = '', children }) {
    const [files, path] = [use(FilesContext), localPath(href)]
    if (files && path) return <files.Link path={path}>{children}</files.Link>
    if (!/^(https?|mailto):/i.test(href)) return children
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    )
  },
  // A picture from another site would tell that site who reads this model.
  img: function InfoPicture({ src, alt = '' }) {
    const [files, path] = [use(FilesContext), localPath(src ?? '')]
    return files && path ? <files.Picture path={path} alt={alt} /> : <MissingPicture alt={alt} />
  },
  pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
  // A block ends in a line break, and is NetLogo code unless it names another language.
  code: ({ className = 'language-netlogo', children }) => {
    const isColored = typeof children === 'string' && children.endsWith('\n') && className === 'language-netlogo'
    return <code>{isColored ? <ColoredCode code={children} /> : children}</code>
  },
}

/** Markdown becomes React elements, never HTML, so markup in a model's text stays text. */
export const InfoText = memo(function InfoText({ info, files }: { info: string; files?: ModelFiles }): ReactNode {
  const text = info.replace(HTML_COMMENT, '').trim()
  return (
    <div className="info">
      <FilesContext value={files}>
        {/* The components above decide which addresses are safe. */}
        <Markdown remarkPlugins={PLUGINS} components={components} urlTransform={(url) => url}>
          {text || 'This model has no description. The Code tab shows how it works.'}
        </Markdown>
      </FilesContext>
    </div>
  )
})

/** A picture at one of this site's addresses, or its description if it cannot be shown. */
export function Picture({ url, alt }: { url: string; alt: string }): ReactNode {
  const [brokenUrl, setBrokenUrl] = useState('')
  return url === brokenUrl ? (
    <MissingPicture alt={alt} />
  ) : (
    <img src={url} alt={alt} onError={() => setBrokenUrl(url)} />
  )
}

export function MissingPicture({ alt }: { alt: string }): ReactNode {
  return alt && <span className="soft">[Picture: {alt}]</span>
}

/** The file that `file:my%20map.png` or `my%20map.png` names. Empty for any other kind of address. */
function localPath(url: string): string {
  const path = url.replace(/^file:/i, '')
  if (/^([a-z][\w+.-]*:|\/\/|#|www\.)/i.test(path)) return ''
  try {
    return pathInFolder(decodeURIComponent(path))
  } catch {
    // A percent sign that is no escape.
    return pathInFolder(path)
  }
}
