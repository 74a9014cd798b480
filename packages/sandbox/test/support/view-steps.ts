import fc from 'fast-check'

export const NAMES = ['Ada', 'Bo', 'Cy']

const seat = fc.nat(NAMES.length - 1)
const some = (set, key) => fc.nat(3).map((n) => (n === 3 ? set : `${set} with [ ${key} mod 3 = ${n} ]`))
const turtles = some('turtles', 'who')
const links = some('links', '[ who ] of end2')
const patches = some('patches', '(pxcor + 2 * pycor)')

const color = fc.constantFrom('red', '104.3', '[ 9 200 31 ]', '[ 1 2 3 128 ]')
const label = fc.constantFrom('""', '"wölf 🐺"', '1.5', '[ 1 "a" ]', 'true')
const flag = fc.constantFrom('true', 'false')
const length = fc.constantFrom('0', '0.25', '3')
const looks = { color, label, 'label-color': color, 'hidden?': flag }
const turtleLooks = { ...looks, size: length, heading: fc.constantFrom('0', '135'), shape: fc.constant('"circle"') }
const patchLooks = { pcolor: color, plabel: label, 'plabel-color': color }

function changeOf(agents: fc.Arbitrary<string>, variables: Record<string, fc.Arbitrary<string>>) {
  const changes = Object.entries(variables).map(([name, value]) =>
    fc.record({ agents, variable: fc.constant(name), value }),
  )
  return fc.oneof(...changes)
}

const setting = fc.oneof(
  changeOf(turtles, turtleLooks),
  changeOf(links, { ...looks, thickness: length }),
  changeOf(patches, patchLooks),
)
const override = fc.oneof(
  changeOf(turtles, { ...turtleLooks, 'line-thickness': length }),
  changeOf(links, { ...looks, 'line-thickness': length }),
  changeOf(patches, patchLooks),
)

const birth = fc.constantFrom(
  'crt 3',
  'create-wolves 2 [ fd 1 ]',
  'ask up-to-n-of 2 turtles [ hatch 1 ]',
  'ask up-to-n-of 2 turtles [ create-ropes-with up-to-n-of 2 other turtles ]',
  'ask up-to-n-of 2 turtles [ create-arrows-to up-to-n-of 2 other turtles ]',
)
const upheaval = fc.oneof(
  fc.constantFrom('clear-all', 'clear-turtles crt 4', 'clear-links', 'clear-patches', 'set-patch-size 7.5'),
  fc.tuple(fc.nat(3), fc.nat(3)).map(([x, y]) => `resize-world ${-x} 1 0 ${y}  crt 2`),
  fc.tuple(flag, flag).map(([x, y]) => `__change-topology ${x} ${y}`),
)
const command = fc.oneof(
  { weight: 5, arbitrary: birth },
  { weight: 3, arbitrary: setting.map(({ agents, variable, value }) => `ask ${agents} [ set ${variable} ${value} ]`) },
  fc.oneof(turtles, links).map((agents) => `ask ${agents} [ die ]`),
  turtles.map((agents) => `ask ${agents} [ rt random-float 360  fd random-float 3 ]`),
  turtles.map((agents) => `ask ${agents} [ set breed wolves  __set-line-thickness 0.5 ]`),
  fc.constantFrom('follow one-of turtles', 'watch one-of patches', 'watch one-of links', 'reset-perspective'),
  upheaval,
)

const typed = (type, fields) => fc.record({ type: fc.constant(type), seat, ...fields })
const step = fc.oneof(
  { weight: 12, arbitrary: typed('command', { code: command }) },
  { weight: 6, arbitrary: fc.tuple(typed('override'), override).map(([base, change]) => ({ ...base, ...change })) },
  fc.tuple(typed('override'), override).map(([base, change]) => ({ ...base, ...change, value: null })),
  typed('clear-overrides'),
  typed('look', { mode: fc.constantFrom('follow', 'watch'), agents: fc.oneof(turtles, links, patches) }),
  // Students' own updates also leave between two frames.
  typed('flush'),
)

/** Each round is some steps and then a view update, at which one student may join or come back. */
export const rounds = fc.array(
  fc.record({ steps: fc.array(step, { maxLength: 10 }), snapshotFor: fc.option(seat, { freq: 2 }) }),
  { minLength: 4, maxLength: 14 },
)
