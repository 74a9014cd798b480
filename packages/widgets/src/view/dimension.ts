import { css, html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit'
import type { ViewPointer } from '../actions.ts'
import type { Scene } from '../scene.ts'
import type { SpaceViewHost } from '../space/space-view.ts'

export const dimensionStyles = css`
  bale-space-view {
    position: absolute;
    inset: 0;
  }
  .to-3d,
  .no-3d {
    position: absolute;
    right: 4px;
    bottom: 4px;
    border: 0;
    border-radius: 5px;
    background: #1e2226;
    color: #eceeea;
    font-size: 12px;
  }
  .to-3d {
    min-height: 26px;
    padding: 0 0.65em;
    cursor: pointer;
  }
  :host(:not(:hover, :focus-within)) .to-3d.shy {
    opacity: 0;
    pointer-events: none;
  }
  .no-3d {
    left: 4px;
    padding: 0.4em 0.7em;
    pointer-events: none;
  }
`

/** Whether a view is shown in 2D or in 3D: as its world is, until the viewer chooses. */
export class Dimension implements SpaceViewHost {
  private wants3d?: boolean
  private code: 'absent' | 'asked for' | 'loaded' = 'absent'
  private problem?: string

  constructor(
    private readonly view: ReactiveControllerHost,
    readonly send: (pointer: ViewPointer) => void,
  ) {}

  is3d(scene: Scene | undefined): boolean {
    return this.wants3d ?? Boolean(scene?.mirror.space)
  }

  leave(problem?: string): void {
    this.choose(false, problem)
  }

  render3d(scene: Scene | undefined, fontSize: number): TemplateResult | typeof nothing {
    if (this.code === 'absent') void this.load()
    if (this.code !== 'loaded') return nothing
    return html`<bale-space-view .host=${this} .scene=${scene} .fontSize=${fontSize}></bale-space-view>`
  }

  /** Goes over the 2D view. A student of a 2D model is not offered it, since a tap there is a move in a game. */
  renderSwitch(scene: Scene | undefined, isTeacher: boolean): TemplateResult | typeof nothing {
    const isSpace = Boolean(scene?.mirror.space)
    if (this.problem) return html`<div class="no-3d" role="status">${this.problem}</div>`
    if (!isTeacher && !isSpace) return nothing
    const enter = (): void => this.choose(true)
    return html`<button class="to-3d ${isSpace ? '' : 'shy'}" aria-label="Switch to 3D view" @click=${enter}>
      3D
    </button>`
  }

  private choose(wants3d: boolean, problem?: string): void {
    this.wants3d = wants3d
    this.problem = problem
    this.view.requestUpdate()
  }

  private async load(): Promise<void> {
    this.code = 'asked for'
    try {
      await import('../space/space-view.ts')
      this.code = 'loaded'
      this.view.requestUpdate()
    } catch {
      this.leave('The 3D view could not be fetched. Reload the page to try again.')
    }
  }
}
