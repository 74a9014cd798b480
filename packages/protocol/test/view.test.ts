import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { encodeSnapshot, packColor, STEPS_PER_PATCH, unpackColor, ViewEncoder, ViewMirror } from '../src/view/index.ts'
import type { Table } from '../src/view/index.ts'
import { PlainWorld } from './view-world.ts'

const labelText = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value))
const steps = (length: number) => Math.round(length * STEPS_PER_PATCH) || 0

function rowsOf(table: Table) {
  const columns = Object.entries({ ...table.numbers, ...table.texts })
  return Array.from({ length: table.count }, (_, row) =>
    Object.fromEntries(columns.map(([name, column]) => [name, column[row]])),
  )
}

function expectMirrors(mirror: ViewMirror, world: PlainWorld) {
  const looks = (agent: PlainWorld['turtleList' | 'linkList'][number]) => ({
    color: packColor(agent.color),
    labelColor: packColor(agent.labelColor),
    label: labelText(agent.label),
    shape: agent.shape,
    hidden: Number(agent.hidden),
    breed: agent.breed.index,
  })
  expect(mirror.geometry).toEqual({ ...world.topology, patchSize: world.patchSize })
  expect([mirror.ticks, mirror.perspective]).toEqual([world.ticks, world.perspective])
  expect(mirror.subject).toEqual(world.subject?.kind === 1 ? { kind: 'turtle', id: world.subject.who } : null)
  expect(rowsOf(mirror.patches)).toEqual(
    world.patchColors.map((color, i) => ({
      color: packColor(color),
      label: labelText(world.patchLabels[i]),
      labelColor: 99,
    })),
  )
  expect(rowsOf(mirror.turtles)).toEqual(
    world.turtleList.map((turtle) => ({
      ...looks(turtle),
      who: turtle.who,
      x: steps(turtle.xcor),
      y: steps(turtle.ycor),
      heading: Math.trunc(turtle.heading),
      size: steps(turtle.size),
      lineThickness: steps(turtle.lineThickness),
    })),
  )
  expect(rowsOf(mirror.links)).toEqual(
    world.linkList.map((link) => ({
      ...looks(link),
      end1: link.end1.who,
      end2: link.end2.who,
      serial: link.serial,
      directed: Number(link.directed),
      thickness: steps(link.thickness),
    })),
  )
}

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true })
const color = fc.oneof(between(0, 139.9), fc.array(fc.nat(255), { minLength: 3, maxLength: 4 }))
const label = fc.oneof(fc.string({ unit: 'binary', maxLength: 4 }), fc.integer(), fc.array(fc.boolean()))
const anyLooks = { color, label, labelColor: color, hidden: fc.boolean(), shape: fc.constantFrom('default', 'wölf') }
const turtleChange = fc.record(
  {
    ...anyLooks,
    xcor: between(-2e6, 2e6),
    ycor: between(-3, 3),
    heading: between(0, 359.9),
    size: between(0, 50),
    lineThickness: between(0, 1),
    breed: fc.record({ index: fc.integer({ min: -1, max: 3 }) }),
  },
  { requiredKeys: [] },
)
const linkChange = fc.record({ ...anyLooks, thickness: between(0, 2) }, { requiredKeys: [] })
const pick = <T>(items: T[], n: number): T | undefined => items[n % items.length]

function change<T extends unknown[]>(
  inputs: { [K in keyof T]: fc.Arbitrary<T[K]> },
  act: (world: PlainWorld, ...values: T) => unknown,
) {
  return fc.tuple<T>(...inputs).map((values) => (world: PlainWorld) => act(world, ...values))
}

const anyChange = fc.oneof(
  change([fc.nat(12)], (world, count) => Array.from({ length: count }, () => world.hatch())),
  change([fc.nat()], (world, n) => world.turtleList.length > 0 && world.kill(pick(world.turtleList, n)!)),
  change([fc.nat(), turtleChange], (world, n, values) => Object.assign(pick(world.turtleList, n) ?? {}, values)),
  change([fc.nat(), linkChange], (world, n, values) => Object.assign(pick(world.linkList, n) ?? {}, values)),
  change([fc.nat(), fc.nat(), fc.integer({ min: -1, max: 1 })], (world, a, b, breed) => {
    if (world.turtleList.length > 0) world.link(pick(world.turtleList, a)!, pick(world.turtleList, b)!, breed)
  }),
  change([fc.nat(5)], (world, n) => world.linkList.splice(n, 1)),
  change([fc.nat(), color], (world, n, value) => world.paint(n % world.patchColors.length, value)),
  change([fc.nat(), label], (world, n, value) => (world.patchLabels[n % world.patchLabels.length] = value)),
  change([between(0, 1e9), between(0.5, 40)], (world, ticks, patchSize) => Object.assign(world, { ticks, patchSize })),
  change([fc.nat()], (world, n) => {
    world.subject = pick(world.turtleList, n) ?? null
    world.perspective = world.subject ? 'follow' : 'observe'
  }),
  change([fc.nat(3), fc.nat(3), fc.nat(2)], (world, x, y, n) => (n === 0 ? world.resize(x, y) : world.clearTurtles())),
)

describe('view frames', () => {
  test('a snapshot plus any run of diffs equals the world', () => {
    const rounds = fc.array(fc.array(anyChange, { maxLength: 8 }), { minLength: 1, maxLength: 25, size: 'max' })
    const property = fc.property(rounds, fc.nat(), (rounds, joinAt) => {
      const world = new PlainWorld()
      const encoder = new ViewEncoder({ labelText })
      const early = new ViewMirror()
      const viewers = [early]
      rounds.forEach((changes, round) => {
        for (const apply of changes) apply(world)
        if (round === joinAt % rounds.length) {
          viewers.push(new ViewMirror(), new ViewMirror())
          viewers[1].apply(encoder.snapshot())
          viewers[2].apply(encodeSnapshot(early))
          early.apply(encoder.snapshot())
        }
        const frame = encoder.diff(world)
        for (const viewer of viewers) {
          if (frame) viewer.apply(frame)
          expectMirrors(viewer, world)
        }
        expect(encoder.diff(world)).toBeNull()
      })
    })
    fc.assert(property, { seed: 1, numRuns: 150 })
  })

  test('a turtle that steps and turns costs at most six bytes, and one at rest none', () => {
    const world = new PlainWorld()
    const turtles = Array.from({ length: 2000 }, () => world.hatch())
    const encoder = new ViewEncoder({ labelText })
    encoder.diff(world)
    for (const turtle of turtles.slice(0, 1000)) Object.assign(turtle, { xcor: 0.7, ycor: -0.7, heading: 135 })
    expect(encoder.diff(world)!.length).toBeLessThan(6 * 1000 + 50)
    world.kill(turtles[5])
    expect(encoder.diff(world)!.length).toBeLessThan(50)
  })

  test('only the tables that changed get a new version', () => {
    const world = new PlainWorld()
    const encoder = new ViewEncoder({ labelText })
    const mirror = new ViewMirror()
    mirror.apply(encoder.diff(world)!)
    world.hatch()
    mirror.apply(encoder.diff(world)!)
    expect(mirror.tables.map((table) => table.version)).toEqual([1, 1, 0])
  })

  test('a missed or damaged frame is refused, and a repeated one passed over', () => {
    const world = new PlainWorld()
    const encoder = new ViewEncoder({ labelText })
    const [first, second] = [1, 2].map((ticks) => encoder.diff(Object.assign(world, { ticks }))!)
    const mirror = new ViewMirror()
    expect(() => mirror.apply(second)).toThrow('View frame 1 is missing.')
    expect(() => mirror.apply(first.slice(0, -3))).toThrow('cut short')
    mirror.apply(encoder.snapshot())
    mirror.apply(first)
    expectMirrors(mirror, world)
  })

  test('colours keep their table entry or their channels', () => {
    for (let entry = 0; entry < 1400; entry++) expect(packColor(unpackColor(entry))).toBe(entry)
    expect(unpackColor(packColor([1, 200, 255]))).toEqual([1, 200, 255, 255])
    expect(unpackColor(packColor([0, 0, 0, 0]))).toEqual([0, 0, 0, 0])
    expect(unpackColor(packColor([9, 8, 7, 100]))).toEqual([9, 8, 7, 100])
  })
})
