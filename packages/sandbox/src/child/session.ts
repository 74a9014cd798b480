import { Halt, type Question, renameClient, RuntimeError, type Workspace } from '@bale/engine'
import { viewOf } from '@bale/model'
import type { SandboxInput } from '../messages.ts'
import { nap, now } from './clock.ts'
import { type Controls, obey, stateOf } from './controls.ts'
import { type Answer, Dialogs } from './dialogs.ts'
import { handOver, type Successor, takeEdit } from './edits.ts'
import { JobQueue } from './job-queue.ts'
import { Pacer } from './pacer.ts'
import type { ParentLink } from './parent-link.ts'
import { Publisher } from './publisher.ts'
import { Readouts } from './readouts.ts'
import type { RoomHost } from './room-host.ts'
import { requireStackSpace } from './stack-space.ts'
import { queueControlCall } from './control-call.ts'
import { queueTransfer } from './transfer.ts'

const POLL_INTERVAL_MS = 15
const CHILD_PASS_MS = 30
const LONGEST_SLEEP_MS = 1000
/** A sleep shorter than this is not worth a round trip. */
const LONGEST_NAP_MS = 3
/** A command waits this long for the running pass to end, and then runs inside that pass's next `wait`. */
const COMMAND_PATIENCE_MS = 500
/** Monitors would rather not look at a world in the middle of a step, and do so only when this late. */
const MID_STEP_LATENESS_MS = 800

/** Runs an open model: its jobs at their pace, the teacher's inputs, and the send clock. */
export class Session {
  private readonly jobs: JobQueue
  private readonly pacer: Pacer
  private readonly readouts: Readouts
  private readonly publisher: Publisher
  private readonly dialogs = new Dialogs()
  private readonly continuous: boolean
  private isRunningJob = false
  private readonly snapshotRequests: Extract<SandboxInput, { type: 'snapshot' }>[] = []
  private successor: Successor | null = null
  private halting = false
  private nextPollAt = 0
  private messagesShown = 0

  constructor(
    private readonly workspace: Workspace,
    private readonly link: ParentLink,
    private readonly host: RoomHost,
  ) {
    const { console, graphics, children } = host
    const view = viewOf(workspace.model)
    this.continuous = view.updateMode === 'continuous'
    this.pacer = new Pacer(view)
    this.readouts = new Readouts(workspace)
    this.publisher = new Publisher({
      workspace,
      link,
      graphics,
      console,
      children,
      state: () => stateOf(this.controls),
    })
    this.jobs = new JobQueue(workspace, {
      commandCenter: console.commandCenter,
      log: host.log,
      failed: (error) => console.addError(error),
      ended: () => {
        this.noteChange(true)
        host.checkpointer.noteTeacher()
      },
    })
  }

  get controls(): Controls {
    const { workspace, host, jobs, pacer, dialogs, readouts, publisher } = this
    return { workspace, host, jobs, pacer, dialogs, readouts, publisher }
  }

  addStartup(): void {
    this.jobs.addStartup()
  }

  /** Runs until an edited model takes this one's place, and gives that model's session. */
  run(): Session {
    for (;;) {
      try {
        this.halting = false
        if (this.publisher.students.awaitRenaming) this.renameStudents()
        if (this.successor && (this.jobs.isSettled || this.isEditOverdue)) return this.giveWayTo(this.successor)
        if (this.isCheckpointDue) this.host.checkpointer.take(this.controls)
        if (this.host.children.haveJobs) this.runChildren()
        else if (this.jobs.isEmpty) this.idle()
        else this.runPass()
      } catch (error) {
        if (!(error instanceof Halt)) throw error
        this.noteChange(true)
      }
    }
  }

  /** In the middle of a procedure. */
  poll(): void {
    if (this.readouts.isOverdue || this.host.children.isOverdue) throw new Halt()
    this.noteProgress()
    this.serve(now(), MID_STEP_LATENESS_MS)
  }

  wait(milliseconds: number): void {
    const until = now() + milliseconds
    do {
      this.noteProgress()
      if (!this.readouts.isEvaluating) this.jobs.runOverdueCommand(COMMAND_PATIENCE_MS)
      this.sleep(Math.min(until, now() + COMMAND_PATIENCE_MS))
    } while (now() < until)
  }

  updateView(): void {
    if (this.readouts.isEvaluating) return
    this.noteChange(true)
    this.host.log.compare(this.workspace)
    const time = now()
    // An activity that updates the view for each message would otherwise fall ever further behind its class.
    const { queue } = this.workspace.hubnet
    const isForMessage = queue.isInBatch && queue.taken !== this.messagesShown
    this.messagesShown = queue.taken
    const isHeld = this.publisher.showsView && !isForMessage
    this.hold(time, isHeld ? this.pacer.updateHold(time) : 0)
  }

  ask(question: Question): Answer {
    if (this.readouts.isEvaluating) throw new RuntimeError('A monitor or a slider cannot open a dialog.')
    this.noteChange(true)
    try {
      return this.dialogs.ask(question, (isAnswered) => this.sleep(Infinity, isAnswered))
    } finally {
      this.noteChange(false)
    }
  }

  /** Serves the room meanwhile. @throws Halt */
  waitUntil(condition: () => boolean): void {
    this.noteProgress()
    this.sleep(Infinity, condition)
  }

  private get isEditOverdue(): boolean {
    return this.successor !== null && now() >= this.successor.dueAt
  }

  /** A command that waits is no part of a checkpoint, so it goes first. */
  private get isCheckpointDue(): boolean {
    return now() >= this.host.checkpointer.dueAt && !this.jobs.hasCommands
  }

  private idle(): void {
    const { dueAt } = this.host.checkpointer
    const hasWork = (): boolean =>
      !this.jobs.isEmpty ||
      this.host.children.haveJobs ||
      this.successor !== null ||
      this.publisher.students.awaitRenaming
    this.sleep(dueAt, () => hasWork() || this.host.checkpointer.dueAt !== dueAt)
  }

  private renameStudents(): void {
    this.publisher.students.rename((client, name) => renameClient(this.workspace.runtime, client, name))
    this.noteChange(true)
  }

  private giveWayTo(successor: Successor): Session {
    const next = new Session(successor.workspace, this.link, this.host)
    handOver(this.controls, next.controls, successor, this.link)
    this.host.browser.withdrawDisplays()
    next.snapshotRequests.push(...this.snapshotRequests)
    return next
  }

  /** The buttons in children's panels take turns with the model's own. */
  private runChildren(): void {
    this.host.children.runPasses()
    this.noteChange(false)
    if (this.jobs.isEmpty) this.hold(now(), CHILD_PASS_MS)
    else this.runPass()
  }

  private runPass(): void {
    this.isRunningJob = true
    let goesOn: boolean
    try {
      goesOn = this.jobs.runNext()
    } finally {
      this.isRunningJob = false
      this.host.checkpointer.noteChange()
      this.host.log.compare(this.workspace)
    }
    this.noteChange(this.continuous)
    const time = now()
    this.hold(time, goesOn ? this.pacer.passHold(time) : 0)
  }

  /** An edit or a change of speed ends a hold early. */
  private hold(time: number, milliseconds: number): void {
    if (milliseconds === 0) return this.serve(time, 0)
    const { speed } = this.pacer
    const isWanted = (): boolean => this.successor !== null || (!this.isRunningJob && this.jobs.hasCommands)
    this.sleep(time + milliseconds, () => this.pacer.speed !== speed || isWanted())
  }

  private noteProgress(): void {
    if (this.isRunningJob && !this.readouts.isEvaluating) this.noteChange(this.continuous)
  }

  private noteChange(ofView: boolean): void {
    this.publisher.stale = this.readouts.stale = true
    this.publisher.viewStale ||= ofView
  }

  /** Does whatever is due, without waiting. @throws Halt */
  private serve(time: number, readoutLateness: number): void {
    const isPollDue = time >= this.nextPollAt
    if (isPollDue || time >= this.publisher.frameDueAt) this.publishDue(time, readoutLateness)
    if (isPollDue) this.exchange(0)
  }

  /** @throws Halt */
  private sleep(until: number, isOver?: () => boolean): void {
    const { publisher, link } = this
    do {
      if (this.readouts.isOverdue || this.host.children.isOverdue) throw new Halt()
      this.publishDue(now(), 0)
      const wakeAt = Math.min(until, publisher.frameDueAt, publisher.studentsDueAt, this.readoutsDueAt)
      const milliseconds = Math.min(wakeAt - now(), LONGEST_SLEEP_MS)
      if (isOver?.()) return
      if (milliseconds > LONGEST_NAP_MS) {
        this.exchange(milliseconds)
      } else {
        if (link.hasEvents || now() >= this.nextPollAt) this.exchange(0)
        nap(wakeAt - now())
      }
    } while (now() < until && !isOver?.())
  }

  private get readoutsDueAt(): number {
    return this.publisher.teacherPresent ? this.readouts.dueAt : Infinity
  }

  private publishDue(time: number, readoutLateness: number): void {
    const { publisher } = this
    requireStackSpace()
    this.host.log.post()
    if (time >= this.readoutsDueAt + readoutLateness) {
      this.readouts.refresh()
      this.host.children.refreshReadouts()
      publisher.stale = true
    }
    for (const { teacher, seats } of this.snapshotRequests.splice(0)) publisher.publishSnapshot(teacher, seats)
    if (time >= publisher.frameDueAt) publisher.publishFrame()
    else if (time >= publisher.studentsDueAt) publisher.publishStudents()
  }

  /** @throws Halt */
  private exchange(waitMs: number): void {
    this.host.browser.post()
    if (waitMs > 0) this.link.wait(waitMs)
    else this.link.flush()
    this.nextPollAt = now() + POLL_INTERVAL_MS
    for (const input of this.link.takeInputs()) this.hear(input)
    if (this.halting || this.isEditOverdue) throw new Halt()
  }

  private hear(input: SandboxInput): void {
    const { checkpointer } = this.host
    if ('seat' in input) {
      checkpointer.seatInputsHeard++
      checkpointer.noteChange()
      return this.publisher.students.hear(input)
    }
    if (input.type === 'browser') {
      this.readouts.stale ||= input.report?.type !== 'caught-up'
      return this.host.browser.hear(input)
    }
    if (input.type === 'checkpoint') return checkpointer.demand()
    if (input.type === 'snapshot') return void this.snapshotRequests.push(input)
    if (input.type === 'edit') return void (this.successor = takeEdit(input, this.controls, this.link))
    if (input.type === 'control') return queueControlCall(input, this.controls, this.link)
    if (input.type === 'transfer') return queueTransfer(input, this.controls, this.link)
    if (input.type === 'halt') this.halting = true
    obey(input, this.controls)
    if (input.type !== 'mouse' && input.type !== 'teacher-present') checkpointer.noteTeacher()
    this.noteChange(false)
  }
}
