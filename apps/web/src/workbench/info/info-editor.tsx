import { markdownKeymap, markdownLanguage } from '@codemirror/lang-markdown'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { EditorView, keymap, placeholder, type Command } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { Bold, Check, Code, Heading2, ImagePlus, Italic, List, type LucideIcon } from 'lucide-react'
import { useEffect, useRef, type DragEvent, type ReactNode } from 'react'
import { FileButton } from '../../common/file-button.tsx'
import { TaskStatus } from '../../common/task-status.tsx'
import { useTask } from '../../common/use-task.ts'
import type { RoomConnection } from '../../console/room-connection.ts'
import { addFiles } from '../../console/room-requests.ts'
import '../editor/editor-frame.css'
import { finding } from '../editor/finding.ts'
import { TextEditor, type TextEditorHandle } from '../editor/text-editor.tsx'
import { Tool } from '../editor/tool.tsx'
import { useSettled } from '../editor/use-settled.ts'
import { useModel } from '../store/use-model.ts'
import './info-editor.css'
import { InfoText, type ModelFiles } from './info-text.tsx'
import { pictureMarkdown, toggleMark, togglePrefix } from './markup-commands.ts'

interface InfoEditorProps {
  connection: RoomConnection
  files: ModelFiles
  onDone: () => void
}

const PREVIEW_DELAY = 200
const PICTURE = /\.(png|jpe?g|gif|bmp|webp|svg)$/i

const MARKUP: { label: string; icon: LucideIcon; key?: string; run: Command }[] = [
  { label: 'Heading', icon: Heading2, run: togglePrefix('## ') },
  { label: 'Bold', icon: Bold, key: 'Mod-b', run: toggleMark('**') },
  { label: 'Italic', icon: Italic, key: 'Mod-i', run: toggleMark('_') },
  { label: 'Code style', icon: Code, run: toggleMark('`') },
  { label: 'List', icon: List, run: togglePrefix('* ') },
]

const MARKDOWN: Extension = [
  markdownLanguage,
  keymap.of([...markdownKeymap, ...MARKUP]),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.heading, class: 'code-keyword' },
      { tag: tags.monospace, class: 'code-constant' },
      { tag: [tags.link, tags.url], class: 'code-command' },
      { tag: tags.strong, fontWeight: 'bold' },
      { tag: tags.emphasis, fontStyle: 'italic' },
    ]),
  ),
  finding,
  EditorView.lineWrapping,
  EditorView.theme({ '.cm-scroller': { padding: '0.5rem' } }),
  EditorView.contentAttributes.of({ spellcheck: 'true' }),
  // A dropped file is a picture to add, not text to insert.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
  placeholder('Say what the model shows, and how to use it. Start a heading with ##.'),
]

/** The Info tab's Markdown, beside a preview of it. */
export default function InfoEditor({ connection, files, onDone }: InfoEditorProps): ReactNode {
  const { model, store } = useModel(connection)
  const editor = useRef<TextEditorHandle>(null)
  const preview = useRef<HTMLElement>(null)
  const upload = useTask()
  const previewed = useSettled(model.info, PREVIEW_DELAY)

  useEffect(() => {
    const { view } = editor.current!
    const follow = (): void => scrollAlike(view.scrollDOM, preview.current!)
    view.focus()
    view.scrollDOM.addEventListener('scroll', follow)
    return () => view.scrollDOM.removeEventListener('scroll', follow)
  }, [])

  function run(command: Command): void {
    const { view } = editor.current!
    view.focus()
    command(view)
  }

  async function addPictures(pictures: File[]): Promise<void> {
    const other = pictures.find(({ name }) => !PICTURE.test(name))
    if (other) throw new Error(`${other.name} is not a PNG, JPEG, GIF, BMP, WebP or SVG picture.`)
    await addFiles(connection.auth, pictures)
    const view = editor.current?.view
    view?.dispatch(view.state.replaceSelection(pictures.map(({ name }) => `\n${pictureMarkdown(name)}\n`).join('')))
    view?.focus()
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return
    event.preventDefault()
    if (event.type === 'drop') upload.run(addPictures([...event.dataTransfer.files]))
  }

  function finish(): void {
    void store.run()
    onDone()
  }

  return (
    <div className="card editor-frame info-editor" onDragOver={onDrag} onDrop={onDrag}>
      <div className="editor-toolbar">
        {MARKUP.map(({ label, icon, key, run: command }) => (
          <Tool key={label} icon={icon} label={label} keys={key} onClick={() => run(command)} />
        ))}
        <FileButton className="quiet" multiple onFiles={(chosen) => upload.run(addPictures(chosen))}>
          <ImagePlus aria-hidden /> Picture
        </FileButton>
        <button type="button" className="button primary" onClick={finish}>
          <Check aria-hidden /> Done
        </button>
      </div>
      <TaskStatus task={upload} />
      <div className="editor-panes">
        <div className="editor-pane">
          <TextEditor
            ref={editor}
            label="Info text"
            value={model.info}
            onChange={(info) => store.type({ model: { ...store.getState().model, info } })}
            extensions={MARKDOWN}
          />
        </div>
        <section ref={preview} className="info-preview" aria-label="Preview" tabIndex={0}>
          <InfoText info={previewed} files={files} />
        </section>
      </div>
    </div>
  )
}

function scrollAlike(leader: Element, follower: Element): void {
  const share = leader.scrollTop / Math.max(1, leader.scrollHeight - leader.clientHeight)
  follower.scrollTop = share * (follower.scrollHeight - follower.clientHeight)
}
