import type { Page } from '@playwright/test'
import { PNG } from 'pngjs'
import { listenToSpeakers, simulateArduino, simulateGogo } from './support/boards.ts'
import { modelFile, monitor } from './support/models.ts'
import { Console } from './support/screens.ts'
import { expect, test } from './support/test.ts'

/** A second of a square wave, as a WAV file. */
function toneFile(hertz: number): Buffer {
  const rate = 8000
  const header = Buffer.from('RIFF....WAVEfmt ....................data....')
  const fields = { 4: 36 + rate, 16: 16, 20: 0x10001, 24: rate, 28: rate, 32: 0x80001, 40: rate }
  for (const [offset, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(offset))
  const samples = Uint8Array.from({ length: rate }, (_, at) => (((at * hertz) / rate) % 1 < 0.5 ? 180 : 76))
  return Buffer.concat([header, samples])
}

async function addFile(page: Page, name: string, data: Buffer): Promise<void> {
  const { origin, pathname, hash } = new URL(page.url())
  const headers = { authorization: `Bearer ${hash.slice(1)}`, 'content-type': 'application/octet-stream' }
  const url = `${origin}${pathname.replace('/host/', '/api/rooms/')}/files/${name}`
  await expect(await page.request.put(url, { headers, data })).toBeOK()
}

const errorOf = (teacher: Console, commands: string): Promise<string> =>
  teacher.report('problem', `let problem "none" carefully [ ${commands} ] [ set problem error-message ]`)

test('an Arduino and a GoGo board: asked for, read, written and unplugged', async ({ school }) => {
  const page = await school.newPage()
  await page.addInitScript(simulateArduino)
  await page.addInitScript(simulateGogo)
  const widgets = [monitor('last', 'arduino:get "LAST"'), monitor('sensors', 'sublist gogo:read-sensors 0 2')]
  const teacher = await school.host(modelFile({ code: 'extensions [ arduino gogo ]', widgets }), page)

  await teacher.type('print arduino:ports print (word "not " "halted")')
  await teacher.dialog.getByRole('button', { name: 'Halt' }).click()
  await expect(teacher.dialog).toBeHidden()
  const ports = teacher.report('arduino:ports')
  await teacher.press('Choose a port')
  expect(await ports).toBe('[USB 2341:0043]')
  await expect(teacher.commandOutput).not.toContainText('not halted')

  await teacher.run('arduino:open first arduino:ports arduino:write-string "hé" arduino:write-byte 258')
  await expect(teacher.monitor('last')).toHaveText('2')
  expect(await page.evaluate(() => window.arduino)).toMatchObject({ baudRate: 9600, written: [[104, 195, 169], [2]] })
  expect(await teacher.report('list arduino:get "hello" map first arduino:debug-from-arduino')).toBe(
    '[one, two [noise]]',
  )
  expect(await teacher.report('arduino:is-open?', 'arduino:close')).toBe('false')
  expect(await teacher.report('arduino:is-open?', 'arduino:open first arduino:ports')).toBe('true')
  await page.evaluate(() => window.arduino.unplug())
  await teacher.expectReport('arduino:is-open?', 'false')

  await expect(teacher.monitor('sensors')).toHaveText('[0 0]')
  await teacher.press('Connect a board')
  await expect(teacher.monitor('sensors')).toHaveText('[513 0]')
  await teacher.run('gogo:set-output-port-power 75')
  await expect(teacher.monitor('sensors')).toHaveText('[513 75]')
  expect(await page.evaluate(() => window.gogo.written)).toEqual([[0, 0, 6, 0, 0, 75, ...Array(59).fill(0)]])
  await page.evaluate(() => window.gogo.unplug())
  await expect(teacher.monitor('sensors')).toHaveText('[0 0]')
})

test(
  'notes and files sound at their pitch, and a 2.5D view follows the model and the teacher',
  { tag: '@long' },
  async ({ school }) => {
    const page = await school.newPage()
    await page.addInitScript(listenToSpeakers)
    const teacher = await school.host(modelFile({ code: 'extensions [ sound view2.5d ]' }), page)
    const expectPitch = (hertz: number): Promise<void> =>
      expect.poll(async () => Math.abs((await page.evaluate(() => window.pitch())) - hertz)).toBeLessThan(8)

    await teacher.run('sound:start-note "flute" 69 100')
    await expectPitch(440)
    await teacher.press('Mute')
    await expectPitch(0)
    await teacher.press('Turn sound on')
    await teacher.run('sound:stop-note "flute" 69 sound:play-note-later 0.1 "trumpet" 60 100 600')
    await expectPitch(262)
    await addFile(page, 'tone.wav', toneFile(1000))
    await addFile(page, 'words.wav', Buffer.from('no sound'))
    await teacher.run('sound:stop-music sound:loop-sound "tone.wav"')
    await expectPitch(1000)
    expect(await errorOf(teacher, 'sound:play-sound "words.wav"')).toContain('cannot play words.wav')
    await teacher.run(
      `sound:stop-sound foreach sound:drums [ drum -> sound:play-drum drum 64 ]
    foreach sound:instruments [ name -> sound:play-note name 60 64 0.1 ] sound:stop-music`.replace('\n', ''),
    )
    await expectPitch(0)
    await expect(page.getByRole('alert')).toHaveCount(0)

    const relief = page.getByRole('img', { name: '2.5D view: <b>Hills</b>' })
    async function centreColor(): Promise<string> {
      const { width, height, data } = PNG.sync.read(await relief.screenshot())
      const [red, green] = data.subarray(4 * ((height >> 1) * width + (width >> 1)))
      return red > 2 * green ? 'red' : green > 2 * red ? 'green' : 'other'
    }
    await teacher.run('ask patches [ set pcolor [255 0 0] ] view2.5d:patch-view "<b>Hills</b>" [ p -> [pxcor] of p ]')
    await expect.poll(centreColor).toBe('red')
    await teacher.run('ask patches [ set pcolor [0 255 0] ] view2.5d:update-all-patch-views')
    await expect.poll(centreColor).toBe('green')
    await teacher.run('view2.5d:set-observer-angles "<b>Hills</b>" 100 40')
    await page.reload()
    await relief.press('ArrowRight')
    await teacher.expectReport('view2.5d:get-observer-angles "<b>Hills</b>"', '[108 40]')

    // The console that runs code gets the devices.
    const second = new Console(await school.newPage())
    await second.page.goto(page.url())
    await second.type('tick-advance 0')
    await expect(relief).toBeHidden()
    await second.press('Close <b>Hills</b>')
    await expect(second.button('Close <b>Hills</b>')).toBeHidden()
    expect(await teacher.report('view2.5d:count-windows')).toBe('0')
  },
)

test('the camera is asked for and captured, and a recording plays back', { tag: '@long' }, async ({ school }) => {
  const page = await school.newPage({ permissions: ['camera'] })
  const teacher = await school.host(modelFile({ code: 'extensions [ vid bitmap ]' }), page)

  const declined = errorOf(teacher, 'vid:camera-open')
  await expect(teacher.button('Not now')).toBeFocused()
  await teacher.press('Not now')
  expect(await declined).toBe('Extension exception: vid: no cameras found')
  const opened = teacher.report('vid:status', 'vid:camera-select vid:show-player')
  await teacher.press('Use the camera')
  expect(await opened).toBe('playing')
  await expect(page.getByRole('img', { name: 'Video' })).toBeVisible()
  const picture = '(list bitmap:width image bitmap:height image (position max colors colors))'
  // The fake camera's picture is mostly green.
  const capture = 'let image (vid:capture-image 40 30) let colors bitmap:average-color image'
  expect(await teacher.report(picture, capture)).toBe('[40 30 1]')
  const stills = 'vid:stop let before bitmap:to-base64 vid:capture-image wait 0.2'
  expect(await teacher.report('list vid:status (before = bitmap:to-base64 vid:capture-image)', stills)).toBe(
    '[stopped true]',
  )

  const frames = 'foreach [[255 0 0] [0 0 255]] [ c -> ask patches [ set pcolor c ] repeat 5 [ vid:record-view ] ]'
  await teacher.run(
    `(vid:start-recorder 64 48) ${frames} vid:record-source vid:record-interface vid:save-recording "film"`,
  )
  await teacher.press('Turn it off')
  await teacher.expectReport('vid:status', 'inactive')
  const brightest = 'map [ level -> level > 128 ] bitmap:average-color vid:capture-image'
  expect(await teacher.report(brightest, 'vid:movie-open "film.mp4"')).toBe('[true false false]')
  expect(await teacher.report(brightest, 'vid:set-time 0.3')).toBe('[false false true]')
  expect(await errorOf(teacher, 'vid:set-time 5')).toContain('vid: invalid time')
  await teacher.run('vid:start')
  await teacher.expectReport('vid:status', 'stopped')
  expect(await errorOf(teacher, 'export-world "w.csv" vid:movie-open "w.csv"')).toContain('vid: format not supported')
})
