import { pretendGpu, withoutWebGl } from './support/graphics.ts'
import { button, listeningActivity, modelFile, monitor } from './support/models.ts'
import { Console, type Screen } from './support/screens.ts'
import { expect, test } from './support/test.ts'

const [BLACK, RED, GREEN, BLUE, YELLOW] = ['0 0 0', '255 0 0', '0 255 0', '0 0 255', '255 255 0']

/** Expects colours at world coordinates of the eleven by eleven test world, as seen with no following. */
async function expectColors(screen: Screen, expected: [x: number, y: number, color: string][]) {
  const places = expected.map(([x, y]): [number, number] => [(x + 5.5) / 11, (5.5 - y) / 11])
  await expect.poll(() => screen.colorsAt(places)).toEqual(expected.map(([, , color]) => color))
}

function usesWebGl(screen: Screen): Promise<boolean> {
  return screen.view.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.getContext('2d') === null)
}

for (const [name, prepare] of Object.entries({ 'with Pixi': pretendGpu, 'without WebGL': withoutWebGl })) {
  test(`the view paints its layers in order, wraps and follows, ${name}`, async ({ school }) => {
    const model = modelFile({ code: 'breed [ rocks rock ]' })
    const teacher = await school.host(model, await prepare(await school.newPage()))
    await expect.poll(() => usesWebGl(teacher)).toBe(prepare === pretendGpu)
    await teacher.run(`
      ask patches with [ pycor = 3 ] [ set pcolor [ 0 0 255 ] ]
      create-turtles 1 [ set color [ 255 255 0 ] set pen-size 12 setxy -3 4 set heading 180 pen-down forward 2 die ]
      create-turtles 1 [ set color [ 255 0 0 ] set shape "circle" setxy 5.4 0 ]
      create-rocks 1 [ set color [ 0 255 0 ] set shape "circle" set size 2 setxy 5 0 ]
      create-turtles 2 [ hide-turtle setxy (who * 8 - 28) -3 ]
      ask turtle 3 [ create-link-with turtle 4 [ set thickness 0.3 set color [ 0 255 0 ] ] ]`)
    await expectColors(teacher, [
      [0, 3, BLUE],
      [-3, 3, YELLOW],
      [5.2, 0, RED],
      [4.4, 0, GREEN],
      [-5.3, 0, RED],
      [5, -3, GREEN],
      [-5, -3, GREEN],
      [0, -3, BLACK],
    ])

    await teacher.run('ask turtle 1 [ setxy 0 -4 ] follow turtle 1')
    await expectColors(teacher, [
      [0, 0, RED],
      [2, -4, BLUE],
      [-3, -4, YELLOW],
    ])
    await teacher.run('clear-all')
    await expectColors(teacher, [[-3, 3, BLACK]])
  })
}

test(
  'Pixi and the canvas paint the same picture, and the canvas takes over if the GPU is lost',
  { tag: '@long' },
  async ({ school }) => {
    const gpu = await school.host(
      modelFile({ widgets: [button('setup', 'clear-all')] }),
      await pretendGpu(await school.newPage({ deviceScaleFactor: 2 })),
    )
    const plain = new Console(await school.newPage({ deviceScaleFactor: 2 }))
    await plain.page.goto(gpu.page.url())
    await expect.poll(() => usesWebGl(gpu)).toBe(true)
    // More sprites than the atlas holds, so that it has to start over.
    await gpu.run('create-turtles 90 [ set shape item (who mod length shapes) shapes set size 3 + who / 45 ]')
    await gpu.pixels()
    await gpu.run(`clear-all random-seed 1
    ask patches [ set pcolor 100 + random 4 ] ask n-of 5 patches [ set plabel "é" ]
    create-turtles 40 [ setxy random-xcor random-ycor set shape one-of shapes set size 0.5 + random-float 1.5 set label who ]
    create-turtles 1 [ set size 9 set color [ 255 255 255 60 ] ]
    ask n-of 8 turtles [ create-link-to one-of other turtles ] watch turtle 0`)
    await expect(plain.commandOutput).toContainText('answer 2=true')

    async function shareOfDifferentPixels(): Promise<number> {
      const [a, b] = [(await gpu.pixels()).pixels, (await plain.pixels()).pixels]
      return a.filter((channel, index) => Math.abs(channel - b[index]) > 80).length / a.length
    }
    await expect.poll(shareOfDifferentPixels).toBeLessThan(0.003)

    await gpu.view.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context')?.loseContext()
    })
    await expect.poll(() => usesWebGl(gpu)).toBe(false)
    await expect.poll(shareOfDifferentPixels).toBe(0)
  },
)

test('overrides and perspectives are for one student, and a late joiner gets the drawing', async ({ school }) => {
  const teacher = await school.host(listeningActivity([button('Ping', '')]))
  await teacher.start('listen')
  const ada = await school.join(teacher, 'Ada')
  await teacher.run(`
    create-turtles 1 [ set color [ 255 255 0 ] set pen-size 12 setxy -3 0 set heading 90 pen-down forward 7 ]
    ask turtles [ set color [ 255 0 0 ] set shape "circle" ]
    hubnet-send-override "Ada" turtles "color" [ [ 0 255 0 ] ] hubnet-send-override "Ada" patch 0 3 "pcolor" [ [ 0 0 255 ] ]`)
  const bo = await school.join(teacher, 'Bo')
  await expectColors(ada, [
    [4, 0, GREEN],
    [0, 3, BLUE],
    [0, 0, YELLOW],
  ])
  await expectColors(bo, [
    [4, 0, RED],
    [0, 3, BLACK],
    [0, 0, YELLOW],
  ])

  await teacher.run('hubnet-clear-overrides "Ada" hubnet-send-follow "Ada" turtle 0 1')
  await expectColors(ada, [
    [1.2, 0, RED],
    [-4, 0, YELLOW],
  ])
  await ada.view.click({ position: { x: 5, y: 5 } })
  await expect(teacher.commandOutput).toContainText(/Ada View \[2\.5\d* 1\.4\d*\]/)
})

test('ticks that change nothing visible are not painted', async ({ school }) => {
  const teacher = await school.host(modelFile({}))
  await teacher.run('reset-ticks ask patches [ set pcolor [ 0 0 255 ] ]')
  await expectColors(teacher, [[0, 0, BLUE]])
  // A blot on the canvas lasts until the next painting.
  await teacher.view.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
    const context = canvas.getContext('2d')!
    context.fillStyle = 'red'
    context.fillRect(0, 0, canvas.width, canvas.height)
  })
  await teacher.run('repeat 5 [ tick ] ask patches [ set pcolor pcolor ] display')
  await expect(teacher.tickCounter).toHaveText('5')
  await expectColors(teacher, [[0, 0, RED]])
  await teacher.run('ask patch 3 3 [ set pcolor black ]')
  await expectColors(teacher, [[0, 0, BLUE]])
})

test('the model sees the teacher’s mouse', async ({ school }) => {
  const mouse = monitor('mouse', '(list mouse-inside? mouse-down? round mouse-xcor round mouse-ycor)')
  const teacher = await school.host(modelFile({ widgets: [mouse] }))
  await teacher.view.hover({ position: { x: 10, y: 10 } })
  await expect(teacher.monitor('mouse')).toHaveText('[true false -5 5]')
  await teacher.page.mouse.down()
  await expect(teacher.monitor('mouse')).toHaveText('[true true -5 5]')
  await teacher.page.mouse.up()
  await teacher.button('Halt').hover()
  await expect(teacher.monitor('mouse')).toHaveText(/^\[false false/)
})
