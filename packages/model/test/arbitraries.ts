import fc from 'fast-check'

const record = (fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true })
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })
const type = (name) => ({ type: fc.constant(name) })

/** Text made of what the formats find awkward. */
const PIECES = [
  'a',
  'B',
  '1',
  ' ',
  '\n',
  '\t',
  '"',
  "'",
  '\\',
  '\\n',
  '<',
  '&',
  ']]>',
  ';',
  'NIL',
  'PENS',
  'é',
  '龜',
  '🐢',
]
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 })
const label = fc.option(text)
const name = fc.stringMatching(/^[a-z][a-z0-9?-]{0,6}$/)
const flag = fc.boolean()
const integer = fc.integer({ min: -500, max: 500 })
const size = fc.integer({ min: 1, max: 500 })
const number = fc.double({ noNaN: true, noDefaultInfinity: true })
const argb = fc.integer()
const { literal } = fc.letrec((tie) => ({
  literal: fc.oneof({ maxDepth: 2 }, text, number, flag, few(tie('literal'))),
}))

const box = { x: integer, y: integer, width: size, height: size }
const view = record({
  ...type('view'),
  ...box,
  minPxcor: size.map((value) => -value),
  maxPxcor: size,
  minPycor: fc.constant(0),
  maxPycor: size,
  patchSize: size.map((value) => value / 7),
  wrapX: flag,
  wrapY: flag,
  fontSize: size,
  updateMode: fc.constantFrom('continuous', 'ticks'),
  showTickCounter: flag,
  tickCounterLabel: label,
  frameRate: number,
})

const plotCode = { setupCode: text, updateCode: text }
const pen = record({ name: text, interval: number, mode: fc.nat(2), color: argb, inLegend: flag, ...plotCode })
const named = { ...box, label, variable: name }
const input = { ...type('input'), ...box, variable: name, multiline: flag }
const monitor = { ...type('monitor'), ...box, label, code: text, precision: integer, fontSize: size }

const widget = fc.oneof(
  record({
    ...type('button'),
    ...box,
    label,
    code: text,
    forever: flag,
    agentKind: fc.constantFrom('observer', 'turtle', 'patch', 'link'),
    actionKey: fc.constantFrom(null, 'A', ' ', '<'),
    disabledUntilTicks: flag,
  }),
  record({
    ...type('slider'),
    ...named,
    min: text,
    max: text,
    step: text,
    value: number,
    units: label,
    vertical: flag,
  }),
  record({ ...type('switch'), ...named, on: flag }),
  record({ ...type('chooser'), ...named, choices: few(literal), selected: fc.nat(2) }),
  record({ ...input, inputType: fc.constantFrom('number', 'color'), value: number }),
  record({ ...input, inputType: fc.constantFrom('string', 'reporter', 'commands'), value: text }),
  record({ ...monitor, units: text }, Object.keys(monitor)),
  record({
    ...type('note'),
    ...box,
    text,
    fontSize: size,
    color: fc.nat(13_999).map((value) => value / 100),
    transparent: flag,
  }),
  record({ ...type('output'), ...box, fontSize: size }),
  record({
    ...type('plot'),
    ...box,
    ...plotCode,
    name: text,
    xLabel: label,
    yLabel: label,
    xMin: number,
    xMax: number,
    yMin: number,
    yMax: number,
    autoScaleX: flag,
    autoScaleY: flag,
    showLegend: flag,
    pens: few(pen),
  }),
)

const paint = { color: argb, marked: flag }
const corners = { x1: integer, y1: integer, x2: integer, y2: integer }
const element = fc.oneof(
  record({ ...type('polygon'), ...paint, filled: flag, points: few(fc.tuple(integer, integer)) }),
  record({ ...type('circle'), ...paint, filled: flag, x: integer, y: integer, diameter: size }),
  record({ ...type('rectangle'), ...paint, filled: flag, ...corners }),
  record({ ...type('line'), ...paint, ...corners }),
)
const turtleShape = record({ name, rotatable: flag, editableColorIndex: fc.nat(15), elements: few(element) })
const linkLine = record({ offset: number, visible: flag, dashes: few(number) })
const linkShape = record({ name, curviness: number, lines: few(linkLine, 3), indicator: turtleShape })

const valueSet = fc.oneof(
  record({ ...type('stepped'), variable: name, first: number, step: number, last: number }),
  record({ ...type('enumerated'), variable: name, values: few(literal) }),
)
const experiment = record({
  name: text,
  repetitions: size,
  sequentialRunOrder: flag,
  runMetricsEveryStep: flag,
  preExperiment: text,
  setup: text,
  go: text,
  postRun: text,
  postExperiment: text,
  timeLimit: fc.nat(3),
  exitCondition: text,
  metrics: few(text),
  runMetricsCondition: text,
  constants: few(valueSet),
  subExperiments: few(few(valueSet)),
})

const place = { x: integer, y: integer }
/** Arrows come first, so that they refer to figures that are yet to be written. */
const figures = fc.tuple(
  record({ ...type('binding'), from: fc.constant(4), to: fc.constantFrom(1, 2) }),
  record({
    ...type('rate'),
    from: fc.constantFrom(2, 3),
    to: fc.constantFrom(2, 3),
    name,
    expression: text,
    twoWay: flag,
  }),
  record({ ...type('stock'), ...place, name, expression: text, allowNegative: flag }),
  record({ ...type('reservoir'), ...place }),
  record({ ...type('converter'), ...place, name, expression: text, size: fc.tuple(size, fc.constant(7)) }),
)

const required = {
  version: fc.constantFrom('NetLogo 5.3.1', 'NetLogo 6.4.0', 'NetLogo 7.0.1'),
  code: text,
  info: text,
  widgets: fc.tuple(few(widget), view, few(widget)).map((parts) => parts.flat()),
  clientWidgets: few(fc.oneof(view, widget)),
  turtleShapes: few(turtleShape),
  linkShapes: few(linkShape),
  previewCommands: text,
}

export const anyModel = record(
  {
    ...required,
    experiments: few(experiment, 1),
    systemDynamics: record({ dt: number, figures }),
    snapToGrid: fc.constant(true),
    resources: few(record({ name: text, extension: name, content: text }), 1),
  },
  Object.keys(required),
)

/** `source` with a few stretches cut out, doubled or replaced. */
export function damaged(source: string) {
  const filler = fc.constantFrom(
    '',
    '\n',
    '\n\n',
    '-1',
    '1e999',
    'NIL',
    '"',
    '[',
    '<',
    '\\',
    'REF 0',
    '@#$#@#$#@\n',
    '\0',
  )
  const damage = fc.tuple(fc.nat(source.length), fc.integer({ min: -40, max: 40 }), filler)
  return few(damage, 1).map((damages) =>
    damages.reduce(
      (result, [at, length, insert]) => result.slice(0, at) + insert + result.slice(Math.max(0, at + length)),
      source,
    ),
  )
}
