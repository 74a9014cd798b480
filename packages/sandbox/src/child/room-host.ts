import { compileFunction } from 'node:vm'
import type { Agent, ExtensionLibrary, Files, Host, Mouse, Question, Workspace } from '@bale/engine'
import { AgentMonitors } from './agent-monitors.ts'
import { Checkpointer } from './checkpoints.ts'
import { ChildGraphics } from './child-panel.ts'
import { ChildPanels } from './child-panels.ts'
import { now } from './clock.ts'
import { ConsoleBrowser } from './console-browser.ts'
import { ConsoleFeed } from './console-feed.ts'
import type { Answer } from './dialogs.ts'
import { ModelLog } from './model-log.ts'
import type { ParentLink } from './parent-link.ts'
import { remoteExtensions, remoteFiles, type RemoteGraphics, remoteGraphics } from './remote-services.ts'
import type { Session } from './session.ts'

/** A model's outside world in a room. No model code runs before there is a session. */
export class RoomHost implements Host {
  readonly files: Files
  readonly extensions: ExtensionLibrary
  readonly interpret: Host['interpret']
  readonly graphics: RemoteGraphics
  readonly console = new ConsoleFeed()
  readonly monitors = new AgentMonitors(this.console.commandCenter)
  readonly browser: ConsoleBrowser
  readonly checkpointer: Checkpointer
  readonly log: ModelLog
  readonly children: ChildPanels
  readonly now = now
  session: Session | null = null
  pointer: Mouse = { x: 0, y: 0, down: false, inside: false }

  constructor(link: ParentLink) {
    this.files = remoteFiles(link)
    this.extensions = remoteExtensions(link)
    this.interpret = (request) => link.call('interpret', request)
    this.graphics = remoteGraphics(link)
    this.browser = new ConsoleBrowser(link, (condition) => this.session?.waitUntil(condition))
    this.checkpointer = new Checkpointer(link)
    this.log = new ModelLog(link)
    this.children = new ChildPanels(this.console, this.log)
  }

  poll(): void {
    this.session?.poll()
  }

  wait(seconds: number): void {
    this.session?.wait(seconds * 1000)
  }

  updateView(): void {
    this.session?.updateView()
  }

  ask(question: Question): Answer {
    return this.session?.ask(question) ?? false
  }

  print(text: string, target: 'command-center' | 'output-widget'): void {
    const log = target === 'output-widget' ? this.console.output : this.console.commandCenter
    log.append(text)
  }

  clearOutput(): void {
    this.console.output.clear()
  }

  childGraphics(): ChildGraphics {
    return new ChildGraphics(this.graphics)
  }

  showChild(child: Workspace, title: string | null): void {
    this.children.show(child, title)
  }

  mouse(): Mouse {
    return this.pointer
  }

  inspect(agent: Agent, radius?: number): void {
    this.monitors.inspect(agent, radius)
  }

  stopInspecting(which: Agent | 'dead'): void {
    if (which !== 'dead') this.monitors.stopInspecting(which)
    else if (this.session) this.monitors.closeDead(this.session.controls.workspace.world)
  }

  beep(): void {
    this.console.beeped = true
  }

  /** `eval` and `Function` are switched off in this process, and code made this way cannot `import`. */
  compileFunction(parameters: string[], body: string): (...inputs: unknown[]) => unknown {
    return compileFunction(body, parameters) as (...inputs: unknown[]) => unknown
  }
}
