import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Workspace } from '@bale/engine'
import { readModel, type Literal, type Widget } from '@bale/model'
import { describe, expect, test } from 'vitest'
import { localHost } from '../src/local/host.ts'

const folder = fileURLToPath(new URL('../../../models/', import.meta.url))
const names = readdirSync(folder).flatMap((file) => (file.endsWith('.nlogo') ? file.slice(0, -'.nlogo'.length) : []))

function indexOf(widgets: Widget[], type: Widget['type'], label: string) {
  return widgets.findIndex((widget) => widget.type === type && 'label' in widget && widget.label === label)
}

/** Opens a sample as a room does, on a clock that moves only while the model waits. */
function open(name: string) {
  const model = readModel(readFileSync(`${folder}${name}.nlogo`))
  let clock = 0
  const host = localHost({ model, folder, bundled: new Map(), print() {} })
  const workspace = new Workspace(
    model,
    { ...host, now: () => clock, wait: (seconds) => void (clock += seconds * 1000) },
    { seed: 1 },
  )
  workspace.runStartup()

  function press(label: string, passes = 1) {
    const job = workspace.startButton(indexOf(model.widgets, 'button', label))
    for (let pass = 0; pass < passes; pass++) if (!job.runPass()) break
  }

  function join(student: string) {
    const client = workspace.hubnet.enter(student)
    return {
      leave: () => workspace.hubnet.exit(client),
      sees: (label: string) => client.shownIn(indexOf(model.clientWidgets, 'monitor', label)),
      use(type: Widget['type'], tag: string, value: Literal = false) {
        const widget =
          type === 'view'
            ? model.clientWidgets.findIndex((each) => each.type === type)
            : indexOf(model.clientWidgets, type, tag)
        workspace.hubnet.receive(client, widget, tag, value)
      },
    }
  }

  return { model, workspace, press, join, report: (code: string) => workspace.report(code) }
}

describe.each(names)('%s', (name) => {
  test('has a picture and a lesson', () => {
    expect(existsSync(`${folder}${name}.png`)).toBe(true)
    expect(open(name).model.info).toContain('## HOW TO RUN THE LESSON')
  })

  test('runs every button, monitor and plot', () => {
    const { model, workspace, press } = open(name)
    for (const widget of model.widgets) if (widget.type === 'button') press(widget.label!, 20)
    expect(model.widgets.map((_, index) => workspace.monitorText(index))).not.toContain('N/A')
    for (const plot of workspace.plots.all) expect(plot.error).toBeNull()
  })
})

test('in Outbreak a student walks, falls ill, recovers and leaves', () => {
  const { workspace, press, join, report } = open('Outbreak HubNet')
  const ada = join('Ada')
  ada.use('view', 'View', [3.2, -4.1])
  press('go', 200)
  ada.use('button', 'Up')
  press('go', 20)
  expect(report('[ list xcor ycor ] of one-of students')).toEqual([3, -3])

  workspace.command('ask students [ catch-it ] repeat 100 [ advance ]')
  expect(ada.sees('You feel')).toBe('sick: no points for now')
  workspace.command('repeat 120 [ advance ]')
  expect(ada.sees('You feel')).toBe('better, and immune')
  ada.leave()
  press('go', 2)
  expect(report('count students')).toBe(0)
})

test('in Fishing Village restraint pays better than greed', () => {
  const savingsWith = (boats: number) => {
    const { press, join } = open('Fishing Village HubNet')
    const ada = join('Ada')
    ada.use('slider', 'Boats to send', boats)
    press('go', 2)
    for (let season = 0; season < 10; season++) press('fish one season')
    press('go', 4)
    return Number(ada.sees('Savings'))
  }
  expect(savingsWith(4)).toBeGreaterThan(savingsWith(10) + 30)
})

test('in Class Poll votes are counted, changed and kept for comparison', () => {
  const { press, join, report } = open('Class Poll HubNet')
  const [ada, ben] = [join('Ada'), join('Ben')]
  ada.use('button', 'B')
  ada.use('button', 'C')
  ben.use('button', 'C')
  press('go', 4)
  expect([ada.sees('Your vote'), ben.sees('Answer C')]).toEqual(['C', 'Both are equally likely'])
  press('vote again')
  expect(report('list earlier-tally tally')).toEqual([
    [0, 0, 2, 0],
    [0, 0, 0, 0],
  ])
})

test('in Ring Road one hard stop jams slow drivers and not quick ones', () => {
  const { workspace, report } = open('Ring Road')
  const crawlingWith = (reactionTime: number) => {
    workspace.command(`set distraction 0 set reaction-time ${reactionTime} setup brake-hard repeat 1500 [ go ]`)
    return report('count cars with [ speed < 2 ]')
  }
  expect(crawlingWith(0.9)).toBeGreaterThan(0)
  expect(crawlingWith(0.3)).toBe(0)
})

test('in Word of Mouth distant friends speed the idea up', () => {
  const { workspace, report } = open('Word of Mouth')
  const daysWith = (distantFriends: number) => {
    workspace.command(`set distant-friends ${distantFriends} setup repeat 500 [ go ]`)
    return Number(report('ticks'))
  }
  expect(daysWith(10)).toBeLessThan(daysWith(0))
})

test('in Lightning Forest one strike burns a thick forest down', () => {
  const { workspace, report } = open('Lightning Forest')
  workspace.command('set lightning 0 setup repeat 600 [ go ] while [ not any? burning ] [ strike ] repeat 200 [ go ]')
  expect(report('trees-burned')).toBeGreaterThan(8000)
})
