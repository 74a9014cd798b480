import type { RoomNotices } from '@bale/protocol'
import type { Seat } from '@bale/widgets'
import { html, nothing, type TemplateResult } from 'lit'

/** What the teacher has done to this student's seat, and what is being kept of the lesson. */
export function renderNotices(seat: Seat): TemplateResult {
  const kept = keptText(seat.notices)
  const renamed = html`<p>
    <span>The teacher has changed your name to “<bdi>${seat.name}</bdi>”.</span>
    <button class="button" @click=${() => seat.dismissRename()}>OK</button>
  </p>`
  return html`<div class="notices" aria-live="polite">
      ${seat.notices.inputPaused ? html`<p>Paused. Look up at your teacher.</p>` : nothing}
      ${seat.renamed ? renamed : nothing}
    </div>
    ${kept ? html`<p class="kept-notice" role="note">${kept}</p>` : nothing}`
}

function keptText({ logged, recorded }: RoomNotices): string {
  const sentences = [
    logged && 'This lesson is being logged, which can include your name and what you do.',
    recorded && 'The teacher’s screen is being recorded.',
  ]
  return sentences.filter(Boolean).join(' ')
}
