import { decodeText, normalizeText } from '@bale/model'
import type { Draft, DraftProblem, EditReply, EditRequest, EditStatus } from '@bale/protocol'
import type { EditOutcome, ModelSource, Sandbox } from '@bale/sandbox'

/** Far above what compiling takes; reached only if the model's process is stuck or gone. */
const OUTCOME_SECONDS = 30

/** The model as its editors have left it, which need not compile. The server keeps its text and never parses it. */
export class RoomDraft {
  /** Plain data. Its `includes` are only those that differ from the files in the room's folder. */
  draft: Draft
  private problem: DraftProblem | null = null
  private runs: Promise<unknown> = Promise.resolve()
  private awaited: { revision: number; end(problem: DraftProblem | null): void } | null = null

  constructor(
    source: ModelSource,
    private readonly sandbox: Pick<Sandbox, 'folder' | 'send'>,
    private readonly onChange: (status: EditStatus) => void,
  ) {
    this.draft = { ...source, revision: 0, unsaved: false }
  }

  get status(): EditStatus {
    const { revision, unsaved } = this.draft
    return { revision, unsaved, problem: this.problem }
  }

  /** The draft with every included file. */
  read(): Draft {
    return { ...this.draft, includes: { ...this.includesInFolder(), ...this.draft.includes } }
  }

  async edit({ run, ...edited }: EditRequest): Promise<EditReply> {
    if (edited.revision !== this.draft.revision) return { ...this.status, taken: false }
    const revision = edited.revision + 1
    this.keep({ ...edited, revision })
    if (run) await (this.runs = this.runs.then(() => this.run()))
    this.onChange(this.status)
    return { ...this.status, revision, taken: true }
  }

  settle(outcome: EditOutcome): void {
    if (outcome.revision === this.awaited?.revision) this.awaited.end('problem' in outcome ? outcome.problem : null)
  }

  /** Call when the model's process has ended, so that no editor waits for it. */
  giveUp(message: string): void {
    this.awaited?.end({ message })
  }

  private async run(): Promise<void> {
    const { revision, fileName, text, includes } = this.draft
    const tooSlow = `The model did not take the edit within ${OUTCOME_SECONDS} seconds.`
    const timer = setTimeout(() => this.giveUp(tooSlow), OUTCOME_SECONDS * 1000).unref()
    this.problem = await new Promise((end) => {
      this.awaited = { revision, end }
      this.sandbox.send({ type: 'edit', revision, source: { fileName, text, includes } })
    })
    clearTimeout(timer)
    this.keep(this.draft)
  }

  private keep(draft: Draft): void {
    const inFolder = this.includesInFolder()
    const changed = Object.entries(draft.includes).filter(([path, text]) => inFolder[path] !== text)
    this.draft = { ...draft, includes: Object.fromEntries(changed) }
  }

  private includesInFolder(): Record<string, string> {
    const { folder } = this.sandbox
    const included = folder.list().filter(({ path }) => /\.nls$/i.test(path))
    return Object.fromEntries(included.map(({ path }) => [path, normalizeText(decodeText(folder.read(path)))]))
  }
}
