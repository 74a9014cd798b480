import { fileURLToPath } from 'node:url'
import { DEFAULT_LIMITS } from '@bale/sandbox'
import { describe, expect, test } from 'vitest'
import { eventually, lesson, openRoom, teacher } from './helpers.ts'
import { button, model, monitor, output, plot, slider } from './models.ts'

const counter = model(
  `to setup  clear-all  crt number  output-print "ready"  reset-ticks  end
to go  if ticks = 5 [ stop ]  crt 1  tick  end
to outer  inner  end
to inner  error "broken"  end`,
  [
    button('setup', 'setup'),
    button('go', 'go', true),
    button('spin', 'tick', true),
    button('fail', 'outer', true),
    button('stuck', 'loop [ ]'),
    slider('number', 0, 'max-pxcor * 2', 3),
    monitor('turtles', 'count turtles'),
    plot('Population', 'plot count turtles'),
    output(),
  ],
)

test('a reporter in a room may call itself 20,000 deep', async () => {
  const { console } = await lesson(model('to-report depth [n] if n = 0 [ report 0 ] report 1 + depth (n - 1) end', []))
  expect(await console.report('depth 20000')).toBe('20000')
})

describe('widgets', () => {
  test('buttons run in the order pressed, and everything shows the result', async () => {
    const { console, room } = await lesson(counter)
    expect(console.state).toMatchObject({ ticks: null, sliderBounds: { 6: { min: 0, max: 10, step: 1 } } })
    await console.act({ type: 'set', widget: console.widget('number'), value: 7 })
    await Promise.all([console.press('setup'), console.press('go')])
    for (const viewer of [console, await teacher(room)]) {
      await eventually(() => {
        expect(viewer.state).toMatchObject({ ticks: 5, pressed: [], output: 'ready\n' })
        expect([viewer.value('number'), viewer.value('turtles'), viewer.view.turtles.count]).toEqual([7, '12', 12])
        expect(viewer.plots.Population.pen).toEqual([7, 8, 9, 10, 11, 12])
      })
    }
  })

  test('a forever button runs until it is released, and commands run between its passes', async () => {
    const { console } = await lesson(counter)
    await Promise.all([console.press('setup'), console.press('spin')])
    await eventually(() => expect(console.state.ticks).toBeGreaterThan(2))
    await console.run('set number 9')
    await eventually(() => expect([console.value('number'), console.state.pressed]).toEqual([9, [3]]))
    await console.act({ type: 'release', widget: 3 })
    await eventually(() => expect(console.state.pressed).toEqual([]))
  })

  test('a runtime error lifts its button, with the call stack, and the room goes on', async () => {
    const { console } = await lesson(counter)
    await console.press('fail')
    await eventually(() => expect(console.errors).toHaveLength(1))
    expect(console.errors[0]).toEqual({ message: 'broken', stack: expect.stringMatching(/INNER[^]*OUTER/), widget: 4 })
    await eventually(() => expect(console.state.pressed).toEqual([]))
    expect(await console.report('1 + 1')).toBe('2')
  })

  test('a value of the wrong type, or for the wrong widget, changes nothing', async () => {
    const { console } = await lesson(counter)
    await console.act({ type: 'set', widget: console.widget('number'), value: 'many' })
    await console.act({ type: 'set', widget: 999, value: 1 })
    await console.act({ type: 'press', widget: 0 })
    expect(await console.act({ type: 'explode' })).toMatchObject({ ok: false })
    expect(await console.report('number')).toBe('3')
  })

  test('an error in startup waits for the first console', async () => {
    const { console } = await lesson(model('to startup error "early" end'))
    await eventually(() => expect(console.errors).toMatchObject([{ message: 'early' }]))
  })

  test('the model reads the mouse', async () => {
    const { console } = await lesson(counter)
    await console.act({ type: 'mouse', x: 1.5, y: -2, down: true, inside: true })
    expect(await console.report('(list mouse-xcor mouse-ycor mouse-down? mouse-inside?)')).toBe('[1.5 -2 true true]')
  })
})

test('the Command Center echoes, shows reporters, runs agent modes and reports errors', async () => {
  const { console } = await lesson(counter)
  for (const line of ['crt 1', 'count turtles ; all', 'jmup', 'print 1 / count links']) await console.type(line)
  await console.type('who', 'turtle')
  await eventually(() =>
    expect(console.state.commandCenter.split('\n')).toEqual([
      'observer> crt 1',
      'observer> count turtles ; all',
      'observer: 1',
      'observer> jmup',
      'ERROR: Nothing named JMUP has been defined.',
      'observer> print 1 / count links',
      'ERROR: Division by zero.',
      'turtles> who',
      '(turtle 0): 0',
      '',
    ]),
  )
})

describe('dialogs', () => {
  test.each([
    ['user-input "Name?"', { type: 'input', text: 'Name?' }, 'Ada', 'Ada'],
    ['user-yes-or-no? "Sure?"', { type: 'yes-or-no', text: 'Sure?' }, false, 'false'],
    ['user-one-of "Which?" [ 10 20 ]', { type: 'one-of', choices: ['10', '20'] }, 1, '20'],
    ['user-file', { type: 'file' }, false, 'false'],
  ])('%s waits for a console, even a later one', async (reporter, dialog, answer, result) => {
    const { console, room } = await lesson(counter)
    const reported = console.report(reporter)
    await eventually(() => expect(console.state.dialog).toMatchObject(dialog))
    const later = await teacher(room)
    await later.act({ type: 'answer', dialog: later.state.dialog.id, answer: 99 })
    await later.act({ type: 'answer', dialog: later.state.dialog.id, answer })
    expect(await reported).toBe(result)
    await eventually(() => expect(console.state.dialog).toBe(null))
  })
})

describe('Halt', () => {
  test.each(['loop [ ]', 'wait 1000', 'user-message "Hello"', 'loop [ carefully [ loop [ ] ] [ ] ]', 'loop [ tick ]'])(
    'stops %s and keeps the world',
    async (code) => {
      const { console } = await lesson(counter)
      await console.type(`reset-ticks crt 4 print "begun" ${code}`)
      await eventually(() => expect(console.state.commandCenter).toContain('\nbegun'))
      await console.press('spin')
      await console.act({ type: 'halt' })
      expect(await console.report('count turtles')).toBe('4')
      await eventually(() => expect(console.state).toMatchObject({ pressed: [], busy: false, dialog: null }))
    },
  )

  test('a monitor that never ends is given up', async () => {
    const { console } = await lesson(model('to-report never loop [ ] end', [monitor('never', 'never')]))
    expect(await console.report('1 + 1')).toBe('2')
    await eventually(() => expect(console.value('never')).toBe('N/A'))
  })
})

describe('a room that misbehaves', () => {
  test('an endless loop leaves other rooms, and its own newcomers, served', async () => {
    const { console, room } = await lesson(counter)
    await console.press('stuck')
    await eventually(() => expect(console.state.pressed).toEqual([5]))
    expect((await teacher(room)).state.pressed).toEqual([5])
    const other = await teacher(await openRoom(room.url, counter))
    expect(await other.report('6 * 7')).toBe('42')
  })

  test('endless recursion is an error like any other, even if it talks to the host all the way down', async () => {
    const { console } = await lesson(model('to dive  let seen file-exists? "x"  dive  print seen  end'))
    await console.run('dive')
    expect(console.state.commandCenter).toMatch(/ERROR: .*stack/)
  })

  test('a flood of output keeps only its end', async () => {
    const { console } = await lesson(counter)
    await console.run('repeat 200000 [ print "a long line of text"  output-print "more" ]')
    expect(console.state.commandCenter.length).toBeLessThan(100_000)
    expect(console.state.output.length).toBeLessThan(100_000)
  })

  test.each(['let kept [] loop [ set kept fput (range 100000) kept ]', 'loop [ crt 100000 ]'])(
    'a memory hog goes back to its checkpoint alone, with the reason: %s',
    async (code) => {
      const { console, room } = await lesson(counter, { sandbox: { ...DEFAULT_LIMITS, memoryMb: 150 } })
      const other = await teacher(await openRoom(room.url, counter))
      await console.type(code)
      await eventually(() => expect(console.errors[0].message).toMatch(/150 MB.*last checkpoint/))
      expect(await console.report('count turtles')).toBe('0')
      expect(await other.report('6 * 7')).toBe('42')
    },
  )

  test('real files are out of reach, and the folder has a limit', async () => {
    const { console } = await lesson(counter, { sandbox: { ...DEFAULT_LIMITS, folderMb: 1 } })
    expect(await console.report(`file-exists? ${JSON.stringify(fileURLToPath(import.meta.url))}`)).toBe('false')
    await console.run('file-open "big.txt" repeat 200000 [ file-print "0123456789" ] file-close')
    expect(console.state.commandCenter).toContain('at most 1 MB')
  })
})

describe('the drawing', () => {
  test('a few marks reach viewers and newcomers as marks', async () => {
    const { console, room } = await lesson(counter)
    await console.run('cro 1 [ set color red pd jump 2 stamp ]')
    await eventually(() =>
      expect(console.marks).toMatchObject([{ type: 'line', y2: 2, color: 15 }, { type: 'turtle-stamp' }]),
    )
    expect((await teacher(room)).marks).toEqual(console.marks)
    await console.run('clear-drawing')
    await eventually(() => expect(console.marks).toEqual([]))
    expect((await teacher(room)).marks).toEqual([])
  })

  test('a flood of marks arrives as a picture', async () => {
    const { console, room } = await lesson(counter)
    await console.run('crt 100 [ pd repeat 300 [ fd 0.5 rt 7 ] ]')
    await eventually(() => expect(console.marks[0]).toMatchObject({ type: 'image' }))
    expect((await teacher(room)).marks[0]).toMatchObject({ type: 'image' })
  })

  test('pictures are written and read back', async () => {
    const { console } = await lesson(counter)
    await console.run('ask patches [ set pcolor red ] export-view "view.png" clear-patches import-pcolors "view.png"')
    expect(await console.report('all? patches [ shade-of? pcolor red ]')).toBe('true')
  })
})
