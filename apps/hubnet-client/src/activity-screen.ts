import type { Seat, WidgetActionEvent } from '@bale/widgets'
import { html, nothing, type TemplateResult } from 'lit'
import { keyed } from 'lit/directives/keyed.js'
import { ref } from 'lit/directives/ref.js'
import { renderNotices } from './notices.ts'

export function renderActivity(seat: Seat): TemplateResult {
  return html`<header class="student-header">
      <span class="brand" aria-hidden="true"></span>
      <h1>${seat.title}</h1>
      <bdi class="student-name">${seat.name}</bdi>
      <button class="button quiet" @click=${() => seat.leave()}>Leave</button>
    </header>
    <main class="activity">
      ${renderNotices(seat)}
      <bale-interface
        .state=${seat.screen && { ...seat.screen, readOnly: seat.isReadOnly }}
        @widget-action=${(event: WidgetActionEvent) => seat.act(event.detail)}
      ></bale-interface>
      ${seat.refusal ? html`<p role="alert" class="problem refusal">${seat.refusal}</p>` : nothing}
      ${seat.messages ? html`<bale-text-log class="card" label="Messages" .text=${seat.messages.trimEnd()}></bale-text-log>` : nothing}
    </main>
    ${seat.alerts.length > 0 ? renderAlert(seat) : nothing}`
}

function renderAlert(seat: Seat): unknown {
  const dialog = html`<dialog aria-labelledby="alert-text" ${ref(showModal)} @close=${() => seat.dismissAlert()}>
    <form method="dialog">
      <p id="alert-text" class="dialog-text" .textContent=${seat.alerts[0]}></p>
      <div class="dialog-buttons"><button class="button primary">OK</button></div>
    </form>
  </dialog>`
  return keyed(seat.alertsDismissed, dialog)
}

function showModal(dialog?: Element): void {
  // The element is not in the page until rendering ends.
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && dialog.showModal())
}
