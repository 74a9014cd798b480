import { Kind } from '@bale/lang'
import { isOlderThan, type Model } from '@bale/model'
import { raise } from '../errors.ts'
import type { Files, Graphics, Host } from '../host.ts'
import { JobEnd } from '../jobs/job-end.ts'
import { openModelFile } from '../open/index.ts'
import type { RandomGenerator } from '../random/generator.ts'
import type { Runtime } from '../runtime.ts'
import { asTopLevel } from '../top-level.ts'
import type { Compiled } from '../values/anonymous.ts'
import type { Value } from '../values/value.ts'
import { Workspace } from '../workspace.ts'
import { fail } from './helpers.ts'

const ABSOLUTE_PATH = /^([/\\]|[a-z]:[/\\])/i
/** Code that is made anew for each call must not be kept for ever. */
const MOST_KEPT = 1000

/** A model that another has opened. It shares its parent's process, and nothing of its world. */
export class ChildModel {
  readonly path: string
  readonly workspace: Workspace
  private readonly compiled = new Map<string, Compiled<Value>>()

  constructor(
    private readonly parent: Runtime,
    path: string,
  ) {
    const { folder } = parent.files
    const location = folder.locate(path)
    const { model, original } = openModelFile(folder.read(location))
    if (isOlderThan(original.model.version, '6.0-M1')) {
      fail(`${path} is from an incompatible version of NetLogo. Try opening it in NetLogo to convert it.`)
    }
    this.path = folder.resolve(location)
    const host = childHost(parent.host, model, location.replace(/[^/\\]*$/, ''))
    const options = { seed: 0, fileName: this.fileName, optimize: parent.compiler.isOptimizing, onWidgetError() {} }
    this.workspace = new Workspace(model, host, options)
    this.workspace.runtime.experiment = parent.experiment
    this.workspace.world.mainRandom.seed(parent.world.mainRandom.nextWord())
  }

  get fileName(): string {
    return this.path.replace(/^.*[/\\]/, '')
  }

  usesExtension(name: string): boolean {
    return this.workspace.runtime.extensions.has(name)
  }

  /**
   * Runs code as the child's observer, with `locals` as variables.
   * @throws CompileError or RuntimeError
   */
  run(kind: 'command' | 'reporter', text: string, locals: ReadonlyMap<string, Value>): Value {
    const { runtime, world } = this.workspace
    const code = this.compile(kind, text, [...locals.keys()])
    try {
      return asTopLevel(runtime, this.generator(), () => code(world.observer, null, ...locals.values()))
    } catch (thrown) {
      if (thrown !== JobEnd) throw thrown
      return kind === 'command' ? 0 : raise('the reporter failed to report a result')
    }
  }

  /** Asks the host for a panel with the child's interface. A host with no screen has none. */
  show(title: string): void {
    this.parent.host.showChild?.(this.workspace, title)
  }

  hide(): void {
    this.parent.host.showChild?.(this.workspace, null)
  }

  close(): void {
    this.hide()
    this.workspace.close()
  }

  private compile(kind: 'command' | 'reporter', text: string, locals: string[]): Compiled<Value> {
    const key = [kind, ...locals, ':', text].join(' ')
    let code = this.compiled.get(key)
    if (!code) {
      const { compiler } = this.workspace.runtime
      code = compiler.compile<Value>(compiler.check({ text, kind, locals, source: 'run', runBy: Kind.observer }), {
        frame: null,
      })
      if (this.compiled.size >= MOST_KEPT) this.compiled.clear()
      this.compiled.set(key, code)
    }
    return code
  }

  /** The counterpart of the one that the parent is using. */
  private generator(): RandomGenerator {
    const { parent } = this
    const { runtime, world } = this.workspace
    if (parent.world.random === parent.world.mainRandom) return world.mainRandom
    if (parent.world.random === parent.plotRandom) return runtime.plotRandom
    return parent.world.random === parent.auxiliaryRandom ? runtime.auxiliaryRandom : world.mainRandom.clone()
  }
}

function childHost(parent: Host, model: Model, folder: string): Host {
  return {
    files: filesWithin(parent.files, folder),
    graphics: parent.childGraphics?.(model) ?? withoutDrawing(parent.graphics),
    extensions: parent.extensions,
    childGraphics: parent.childGraphics?.bind(parent),
    showChild: parent.showChild?.bind(parent),
    interpret: parent.interpret?.bind(parent),
    download: parent.download?.bind(parent),
    now: () => parent.now(),
    poll: () => parent.poll(),
    wait: (seconds) => parent.wait(seconds),
    print: (text, target) => target === 'command-center' && parent.print(text, target),
    ask: (question) => parent.ask(question),
    beep: () => parent.beep(),
    compileFunction: (parameters, body) => parent.compileFunction(parameters, body),
    mouse: () => ({ x: 0, y: 0, down: false, inside: false }),
    clearOutput() {},
    updateView() {},
  }
}

function filesWithin(files: Files, folder: string): Files {
  const at = (path: string): string => (ABSOLUTE_PATH.test(path) ? path : folder + path)
  return {
    home: files.home,
    resolve: (path) => files.resolve(at(path)),
    exists: (path) => files.exists(at(path)),
    read: (path) => files.read(at(path)),
    write: (path, bytes) => files.write(at(path), bytes),
    append: (path, bytes) => files.append(at(path), bytes),
    delete: (path) => files.delete(at(path)),
    makeFolder: (path) => files.makeFolder(at(path)),
  }
}

function withoutDrawing(graphics: Graphics): Graphics {
  const refuse = (): never => raise("A child model's view and drawing cannot be saved here.")
  return {
    setGeometry() {},
    draw() {},
    drawingPng: refuse,
    viewPng: refuse,
    decodeImage: (bytes) => graphics.decodeImage(bytes),
    encodeImage: (image, format) => graphics.encodeImage(image, format),
  }
}
