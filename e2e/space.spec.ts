import { currentVersion, readModel, writeModel } from '@bale/model'
import type { Locator } from '@playwright/test'
import { PNG } from 'pngjs'
import { withoutWebGl } from './support/graphics.ts'
import { button, modelFile, textFile, view } from './support/models.ts'
import type { Console } from './support/screens.ts'
import { expect, type ModelFile, test } from './support/test.ts'

/** A model with no widget but its view would open for editing. */
const WIDGETS = [button('setup', 'clear-all')]
const MIDDLE = [0.5, 0.5]

function spaceModel(): ModelFile {
  const model = readModel(modelFile({ widgets: WIDGETS }).buffer)
  const widgets = [{ ...view, depth: { minPzcor: -5, maxPzcor: 5, wrapZ: true } }, ...model.widgets.slice(1)]
  return textFile('Trial.nlogo3d', writeModel({ ...model, version: currentVersion(true), widgets }, 'nlogo'))
}

const spaceOf = (teacher: Console): Locator => teacher.page.getByRole('img', { name: '3D view' })

/** Shading changes how bright a colour is, so this tells only which channel leads. */
function hueAt(png: Buffer, [across, down]: number[]): string {
  const { width, height, data } = PNG.sync.read(png)
  const start = 4 * (Math.floor(down * height) * width + Math.floor(across * width))
  const channels = [...data.subarray(start, start + 3)]
  const most = Math.max(...channels)
  return most < 30 ? 'black' : ['red', 'green', 'blue'][channels.indexOf(most)]
}

async function expectHue(picture: Locator, hue: string, place = MIDDLE): Promise<void> {
  await expect.poll(async () => hueAt(await picture.screenshot(), place)).toBe(hue)
}

test('a 3D model is seen from where the model and the viewer put the camera', async ({ school }) => {
  const teacher = await school.host(spaceModel())
  const space = spaceOf(teacher)
  await teacher.run(`ask patch 0 0 3 [ set pcolor red ]
    crt 1 [ setxyz 0 -4 0 set heading 90 set shape "circle" set color blue ]
    crt 1 [ setxyz 4 -1 0 set heading 0 set color green set pen-size 12 pd fd 2 set shape "circle" ]
    crt 1 [ setxyz 4 -4 0 set shape "square" set color red ]`)
  await expectHue(space, 'red')
  await teacher.run('orbit-down 90')
  await expectHue(space, 'blue')

  await space.focus()
  for (let press = 0; press < 9; press++) await teacher.page.keyboard.press('ArrowRight')
  await expectHue(space, 'green')
  await teacher.run('reset-perspective export-view "top.png"')
  await expectHue(space, 'red')
  const { origin, pathname, hash } = new URL(teacher.page.url())
  const exported = await fetch(`${origin}${pathname.replace('/host/', '/api/rooms/')}/files/top.png`, {
    headers: { authorization: `Bearer ${hash.slice(1)}` },
  })
  const png = Buffer.from(await exported.arrayBuffer())
  const places = [MIDDLE, [0.5, 0.72], [0.72, 0.5], [0.3, 0.3]]
  expect(places.map((place) => hueAt(png, place))).toEqual(['red', 'blue', 'green', 'black'])

  await teacher.run('ride turtle 0')
  await expectHue(space, 'red')
  await teacher.run('follow turtle 0')
  await expectHue(space, 'blue')
  await teacher.run('watch turtle 1 load-shapes-3d "gone.txt"')
  await expectHue(space, 'green')
  await expect(teacher.page.getByRole('alert').filter({ hasText: 'gone.txt' })).toContainText('cannot be found')
  await space.click({ button: 'right' })
  await expect(teacher.page.getByRole('menuitem', { name: 'turtle 1' })).toBeVisible()
})

test('a 2D model fetches the 3D view only when asked, and takes the mouse there', async ({ school }) => {
  const teacher = await school.host(modelFile({ widgets: WIDGETS }))
  const { page } = teacher
  await teacher.run('ask patch 0 0 [ set pcolor green ]')
  expect(await page.evaluate(() => customElements.get('bale-space-view') === undefined)).toBe(true)
  await teacher.view.hover()
  await teacher.press('Switch to 3D view')
  const space = spaceOf(teacher)
  await expectHue(space, 'green')

  await teacher.press('Move')
  const { width, height } = (await space.boundingBox())!
  const target = { x: width * 0.75, y: height / 2 }
  await space.dragTo(space, { targetPosition: target })
  await expectHue(space, 'green', [0.75, 0.5])
  await teacher.press('Interact')
  await space.hover({ position: { ...target, x: width * 0.63 } })
  await teacher.expectReport('(list mouse-inside? round mouse-xcor round mouse-ycor)', '[true -2 0]')
})

test('without WebGL, a 3D model is seen from above', async ({ school }) => {
  const teacher = await school.host(spaceModel(), await withoutWebGl(await school.newPage()))
  await teacher.run('ask patch 0 0 3 [ set pcolor red ] ask patch 0 0 -3 [ set pcolor blue ]')
  await expect(teacher.page.getByText('The 3D view needs WebGL 2')).toBeVisible()
  await expectHue(teacher.view, 'red')
})
