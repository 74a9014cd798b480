import { normalizeJoinCode, pages, type RoomSummary, routes } from '@bale/protocol'
import { type Ending, Seat } from '@bale/widgets'
import { failureOf, requestJson } from '@bale/widgets/api'
import { html, LitElement, nothing, type TemplateResult } from 'lit'
import { customElement, state } from 'lit/decorators.js'
import { renderActivity } from './activity-screen.ts'
import { type JoinForm, renderJoinForm } from './join-form.ts'
import { rememberName, seatedName, seatToken } from './seat-memory.ts'

/** After these the code is of no more use, so the form asks for another. */
const ENDS_OF_THE_ROOM: Ending['reason'][] = ['no-room', 'not-an-activity', 'room-closed', 'model-failed']
const EXPECTED_ENDS: Ending['reason'][] = ['left', 'room-closed', 'reset']

@customElement('bale-student-page')
export class StudentPage extends LitElement {
  @state() private code = normalizeJoinCode(location.pathname.slice(pages.join().length))
  @state() private asksForCode = this.code === ''
  @state() private roomTitle?: string
  @state() private notice: JoinForm['notice']
  @state() private seat?: Seat
  private name = ''

  /** The page's own styles apply here. */
  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override firstUpdated(): void {
    this.querySelector('input')?.focus()
    const name = seatedName(this.code)
    if (name) this.join(this.code, name)
    else if (this.code) void this.lookUpRoom()
  }

  private async lookUpRoom(): Promise<void> {
    try {
      this.roomTitle = (await requestJson<RoomSummary>(routes.room(this.code))).title
    } catch (error) {
      this.notice = { text: failureOf(error).message, isProblem: true }
      this.asksForCode = true
    }
  }

  private join(code: string, name: string): void {
    this.code = code
    this.name = name
    this.notice = undefined
    const listener = { onChange: () => this.seatChanged(), onEnd: (ending: Ending) => this.seatEnded(ending) }
    this.seat = new Seat({ code, name, token: seatToken }, listener)
  }

  private seatChanged(): void {
    if (this.seat?.screen && (this.seat.name !== this.name || !this.querySelector('bale-interface'))) {
      this.name = this.seat.name
      rememberName(this.code, this.name)
      history.replaceState(null, '', pages.join(this.code))
      document.title = `${this.seat.title} · Bale`
      this.roomTitle = this.seat.title
      this.asksForCode = false
    }
    this.requestUpdate()
  }

  private seatEnded({ reason, message }: Ending): void {
    rememberName(this.code, null)
    this.seat = undefined
    this.notice = { text: message, isProblem: !EXPECTED_ENDS.includes(reason) }
    if (!ENDS_OF_THE_ROOM.includes(reason)) return
    this.asksForCode = true
    this.roomTitle = undefined
    if (reason !== 'no-room') this.code = ''
  }

  protected override render(): TemplateResult {
    const { seat } = this
    const lost = seat?.connectionLost ? html`<span class="spinner"></span>Reconnecting…` : nothing
    return html`${seat?.screen ? renderActivity(seat) : this.renderForm()}
      <div class="progress" role="status">${lost}</div>`
  }

  private renderForm(): TemplateResult {
    const { code, name, asksForCode, notice } = this
    const onJoin = this.join.bind(this)
    return renderJoinForm({ code, name, asksForCode, notice, title: this.roomTitle, joining: !!this.seat, onJoin })
  }
}
