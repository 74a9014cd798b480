import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { ANSWER_MARK, type InterpreterReply, type InterpreterRequest } from '@bale/engine/interpreters'

/** After this long without an answer the model gets a chance to be halted. */
const PATIENCE_MS = 50
const MOST_RUNNING = 16
const MOST_UNREAD_LENGTH = 200_000_000

export interface InterpreterSetting {
  /** The working folder. The default is a new, empty one. */
  folder?: string
  environment: NodeJS.ProcessEnv
}

class Interpreter {
  private readonly scratch = mkdtempSync(join(tmpdir(), 'bale-interpreter-'))
  private readonly process: ChildProcessWithoutNullStreams
  private unread = ''
  private errors = ''
  private ended: string | undefined
  private wake: () => void = () => {}

  constructor([program, ...inputs]: string[], script: string, { folder, environment }: InterpreterSetting) {
    const scriptPath = join(this.scratch, 'bridge')
    writeFileSync(scriptPath, script)
    this.process = spawn(program, [...inputs, scriptPath], { cwd: folder ?? this.scratch, env: environment })
    const { stdin, stdout, stderr } = this.process
    stdout.setEncoding('utf8').on('data', (text: string) => this.hear(text))
    stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (this.errors = (this.errors + text).slice(-MOST_UNREAD_LENGTH)))
    // A broken pipe means that the process has ended, and its `close` event says so.
    stdin.on('error', () => {})
    this.process.on('error', (error) => this.end(`${program} could not be started: ${error.message}`))
    this.process.on('close', (status, signal) => this.end(`${program} has ended with ${signal ?? `status ${status}`}.`))
  }

  async exchange(line: string | undefined): Promise<InterpreterReply> {
    if (line !== undefined) this.process.stdin.write(`${line}\n`)
    if (!this.hasAnswer && !this.ended) {
      let timer: NodeJS.Timeout | undefined
      await new Promise<void>((resolve) => (timer = setTimeout((this.wake = resolve), PATIENCE_MS)))
      clearTimeout(timer)
    }
    const { hasAnswer, unread, errors, ended } = this
    const mark = unread.includes(ANSWER_MARK) ? unread.lastIndexOf(ANSWER_MARK) : unread.length
    const output = unread.slice(0, mark) + errors
    this.unread = hasAnswer ? '' : unread.slice(mark)
    this.errors = ''
    return hasAnswer ? { output, answer: unread.slice(mark + 1).trimEnd() } : { output, ended }
  }

  end(reason: string): void {
    this.ended ??= reason
    this.process.kill('SIGKILL')
    rmSync(this.scratch, { recursive: true, force: true })
    this.wake()
  }

  private get hasAnswer(): boolean {
    return this.unread.endsWith('\n') && this.unread.includes(ANSWER_MARK)
  }

  private hear(text: string): void {
    if (this.unread.length > MOST_UNREAD_LENGTH) return this.end('The interpreter has sent too much.')
    this.unread += text
    if (text.endsWith('\n') && this.hasAnswer) this.wake()
  }
}

/** The interpreters of one model and its children. They can do all that this process's user can. */
export class Interpreters {
  private readonly running = new Map<number, Interpreter>()
  private nextId = 0

  constructor(private readonly setting: InterpreterSetting) {}

  async handle(request: InterpreterRequest): Promise<InterpreterReply> {
    if (request.type === 'locate') return { path: this.locate(request.programs) }
    if (request.type === 'start') {
      if (this.running.size >= MOST_RUNNING) throw new Error(`A model may run ${MOST_RUNNING} interpreters at once.`)
      this.running.set(this.nextId, new Interpreter(request.command, request.script, this.setting))
      return { id: this.nextId++ }
    }
    const interpreter = this.running.get(request.id)
    if (request.type === 'exchange') return interpreter?.exchange(request.line) ?? { ended: 'It has been stopped.' }
    interpreter?.end('It has been stopped.')
    this.running.delete(request.id)
    return {}
  }

  stopAll(): void {
    for (const interpreter of this.running.values()) interpreter.end('It has been stopped.')
    this.running.clear()
  }

  private locate(programs: string[]): string | undefined {
    const folders = (this.setting.environment.PATH ?? '').split(delimiter).filter(Boolean)
    const names = programs.flatMap((program) => [program, `${program}.exe`])
    return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
  }
}
