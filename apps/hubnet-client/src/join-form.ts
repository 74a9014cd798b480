import { MAX_NAME_LENGTH, normalizeJoinCode } from '@bale/protocol'
import { html, nothing, type TemplateResult } from 'lit'

export interface JoinForm {
  code: string
  name: string
  /** The activity's title, once the code is known to be good. */
  title?: string
  asksForCode: boolean
  joining: boolean
  /** Why the student is here again, or could not get in. */
  notice?: { text: string; isProblem: boolean }
  onJoin(code: string, name: string): void
}

export function renderJoinForm(form: JoinForm): TemplateResult {
  const { notice, joining } = form

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    const fields = (event.target as HTMLFormElement).elements
    const typed = (id: string): string | undefined => (fields.namedItem(id) as HTMLInputElement | null)?.value
    if (!joining) form.onJoin(normalizeJoinCode(typed('code') ?? form.code), typed('name')?.trim() ?? '')
  }

  return html`<main class="lone">
    <span class="brand">Bale</span>
    <form class="card" @submit=${submit}>
      <div>
        <h1>${form.title ?? 'Join your class'}</h1>
        <p class="soft">${form.asksForCode ? 'The code is on your teacher’s screen.' : `Room ${form.code}`}</p>
      </div>
      ${form.asksForCode ? codeField(form.code) : nothing}
      <div class="join-field">
        <label for="name">Your name</label>
        <input
          id="name"
          class="field large"
          required
          maxlength=${MAX_NAME_LENGTH}
          autocomplete="off"
          spellcheck="false"
          enterkeyhint="go"
          .value=${form.name}
        />
      </div>
      ${notice ? html`<p role="alert" class=${notice.isProblem ? 'problem' : 'soft'}>${notice.text}</p>` : nothing}
      <button class="button primary large" aria-busy=${joining}>
        ${joining ? html`<span class="spinner"></span>` : nothing} Join
      </button>
    </form>
  </main>`
}

function codeField(code: string): TemplateResult {
  return html`<div class="join-field">
    <label for="code">Room code</label>
    <input
      id="code"
      class="field large code-field"
      required
      maxlength="16"
      autocomplete="off"
      autocapitalize="characters"
      spellcheck="false"
      .value=${code}
    />
  </div>`
}
