import { formatValue, RuntimeError } from '@bale/engine'
import { packColor, packLength } from '@bale/protocol'
import fc from 'fast-check'
import { expect } from 'vitest'
import { open } from '../../../engine/test/support/open.ts'
import { Scene } from '../../../widgets/src/scene.ts'
import { ConsoleFeed } from '../../src/child/console-feed.ts'
import { Publisher } from '../../src/child/publisher.ts'
import { NAMES, rounds } from './view-steps.ts'

const CODE = 'breed [ wolves wolf ] directed-link-breed [ arrows arrow ] undirected-link-breed [ ropes rope ]'

const same = (value) => value
/** Each visible variable, its column on a screen, and how a value is packed into that column. */
const LOOKS = { color: ['color', packColor], label: ['label', formatValue], 'label-color': ['labelColor', packColor] }
const SHAPED = { ...LOOKS, shape: ['shape', same], 'hidden?': ['hidden', Number] }
const VARIABLES = {
  turtle: {
    ...SHAPED,
    who: ['who', same],
    xcor: ['x', packLength],
    ycor: ['y', packLength],
    heading: ['heading', Math.trunc],
    size: ['size', packLength],
    'line-thickness': ['lineThickness', packLength],
  },
  link: {
    ...SHAPED,
    '[ who ] of end1': ['end1', same],
    '[ who ] of end2': ['end2', same],
    'is-directed-link? self': ['directed', Number],
    thickness: ['thickness', packLength],
  },
  patch: { pcolor: LOOKS.color, plabel: LOOKS.label, 'plabel-color': LOOKS['label-color'] },
}
const SETS = { turtle: 'turtles', link: 'links', patch: 'patches' }
const idOf = (agent) => [undefined, agent.who, agent.patchIndex, agent.serial][agent.kind]
const kindOf = (agent) => [undefined, 'turtle', 'patch', 'link'][agent.kind]

/** The real engine and the real send clock, feeding the scenes that students' pages paint from. */
class Lesson {
  scenes = new Map()
  /** By the manual's rules and apart from the product's own records: for each student, `kind id variable` to value. */
  overrides = NAMES.map(() => new Map())
  perspectives = NAMES.map(() => null)

  constructor() {
    this.workspace = open(CODE, { clientWidgets: [{ type: 'view' }] }).workspace
    this.workspace.command('resize-world -2 2 -2 2  hubnet-reset')
    this.publisher = new Publisher({
      workspace: this.workspace,
      link: { post: (event) => this.deliver(structuredClone(event)) },
      graphics: { postMarks() {} },
      console: new ConsoleFeed(),
      state: () => ({ values: {}, sliderBounds: {}, speed: 0 }),
    })
    NAMES.forEach((name, seat) => this.publisher.students.hear({ type: 'enter', seat, name }))
    this.publisher.publishSnapshot(false, [0])
  }

  deliver({ changes, snapshot }) {
    for (const [seat, update] of changes?.students ?? []) this.scenes.get(seat)?.applyOwn(update)
    if (changes?.classFrame) for (const scene of this.scenes.values()) scene.applyFrame(changes.classFrame)
    for (const [seat, own] of snapshot?.students ?? []) {
      const scene = new Scene({ turtles: [], links: [] }, 'name')
      scene.applyFrame(snapshot.classFrame)
      scene.applyOwn(own)
      this.scenes.set(seat, scene)
    }
  }

  take(step) {
    const { workspace } = this
    const name = `"${NAMES[step.seat]}"`
    if (step.type === 'flush') return this.publisher.publishStudents()
    if (step.type === 'command') return this.runIfLegal(step.code)
    if (step.type === 'clear-overrides') {
      workspace.command(`hubnet-clear-overrides ${name}`)
      return this.overrides[step.seat].clear()
    }
    const agents = workspace.report(`sort ${step.agents}`)
    if (step.type === 'look') {
      const [first] = agents
      const command = first ? `hubnet-send-${step.mode} ${name} first sort ${step.agents}` : null
      workspace.command(command ? command + (step.mode === 'follow' ? ' 2' : '') : `hubnet-reset-perspective ${name}`)
      this.perspectives[step.seat] = first ? { mode: step.mode, kind: kindOf(first), id: idOf(first) } : null
      return
    }
    const target = `${name} (${step.agents}) "${step.variable}"`
    workspace.command(
      step.value ? `hubnet-send-override ${target} [ ${step.value} ]` : `hubnet-clear-override ${target}`,
    )
    for (const agent of agents) {
      const key = `${kindOf(agent)} ${idOf(agent)} ${step.variable}`
      if (step.value) this.overrides[step.seat].set(key, workspace.report(step.value))
      else this.overrides[step.seat].delete(key)
    }
  }

  /** A random step may be one that NetLogo refuses. Whatever it did before that must show too. */
  runIfLegal(code) {
    try {
      this.workspace.command(code)
    } catch (error) {
      if (!(error instanceof RuntimeError)) throw error
    }
  }

  updateView(snapshotFor) {
    this.publisher.viewStale = true
    if (snapshotFor === null) this.publisher.publishFrame()
    else this.publisher.publishSnapshot(false, [snapshotFor])

    const living = Object.values(SETS).flatMap((set) => this.workspace.report(`sort ${set}`))
    const seen = new Set(living.map((agent) => `${kindOf(agent)} ${idOf(agent)}`))
    for (const overrides of this.overrides) {
      for (const key of overrides.keys()) {
        if (!key.startsWith('patch') && !seen.has(key.replace(/ \S+$/, ''))) overrides.delete(key)
      }
    }
    this.perspectives = this.perspectives.map((look) => (look && seen.has(`${look.kind} ${look.id}`) ? look : null))
  }

  /** The agents as NetLogo code reports them, with one student's overrides laid on top. */
  expectedRows(kind, seat) {
    const variables = Object.entries(VARIABLES[kind])
    // No reporter gives a turtle's line thickness.
    const reporters = variables.map(([reporter]) => (reporter === 'line-thickness' ? '0' : `(${reporter})`)).join(' ')
    const rows = this.workspace.report(`map [ a -> [ (list self ${reporters}) ] of a ] sort ${SETS[kind]}`)
    return rows.map(([agent, ...values]) => {
      const cells = variables.map(([reporter, [column, pack]], index) => {
        const variable = reporter.endsWith('thickness') ? 'line-thickness' : reporter
        const own = reporter === 'line-thickness' ? agent.lineThickness : values[index]
        return [column, pack(this.overrides[seat].get(`${kind} ${idOf(agent)} ${variable}`) ?? own)]
      })
      return Object.fromEntries(cells)
    })
  }

  expectScreensRight() {
    const report = (code) => this.workspace.report(code)
    for (const [seat, { mirror, overrides, ownPerspective }] of this.scenes) {
      const shown = overrides.agentsOf(mirror)
      for (const [kind, set] of Object.entries(SETS)) {
        expect(rowsOf(shown[set], kind), `${NAMES[seat]}’s ${set}`).toEqual(this.expectedRows(kind, seat))
      }
      const { minPxcor, maxPxcor, minPycor, maxPycor, patchSize, wrapX } = mirror.geometry
      expect([minPxcor, maxPxcor, minPycor, maxPycor, patchSize]).toEqual(
        report('map [ n -> n + 0 ] (list min-pxcor max-pxcor min-pycor max-pycor patch-size)'),
      )
      expect(wrapX).toBe(this.workspace.world.topology.wrapX)
      const subject = report('subject')
      expect(mirror.subject).toEqual(subject?.kind ? { kind: kindOf(subject), id: idOf(subject) } : null)
      const look = this.perspectives[seat]
      expect(ownPerspective).toEqual(look && expect.objectContaining(look))
    }
  }
}

function rowsOf({ count, numbers, texts }, kind) {
  const columns = Object.values(VARIABLES[kind]).map(([column]) => column)
  const cell = (column, row) => (numbers[column] ?? texts[column])[row]
  return Array.from({ length: count }, (_, row) => Object.fromEntries(columns.map((name) => [name, cell(name, row)])))
}

export function expectScreensFollowTheEngine(options) {
  const met = { turtles: 0, links: 0, overrides: 0 }
  const property = fc.property(rounds, (lessonRounds) => {
    const lesson = new Lesson()
    for (const { steps, snapshotFor } of lessonRounds) {
      for (const step of steps) lesson.take(step)
      lesson.updateView(snapshotFor)
      lesson.expectScreensRight()
      met.turtles += lesson.scenes.get(0).mirror.turtles.count
      met.links += lesson.scenes.get(0).mirror.links.count
      met.overrides += [...lesson.overrides[0].keys()].filter((key) => !key.startsWith('patch')).length
    }
  })
  fc.assert(property, options)
  // Empty worlds would agree too.
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(options.numRuns)
}
