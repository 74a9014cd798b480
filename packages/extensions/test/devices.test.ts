import { describe, expect, test } from 'vitest'
import { testCases } from './support/cases.ts'
import { open } from './support/open.ts'

/** Opens a model whose host has a console. `answers` and `statuses` are what its page says. */
async function withConsole(names, { answers = {}, statuses = {}, files = {}, host = {} } = {}) {
  const sent = []
  const shown = new Map()
  const browser = {
    page: 1,
    send: (_, message) => void sent.push(message),
    show: (_, key, message) => (message ? shown.set(key, message) : shown.delete(key)),
    isShown: (_, key) => shown.has(key),
    request(_, message) {
      sent.push(message)
      const answer = answers[message.type] ?? null
      return answer instanceof Uint8Array ? { value: null, bytes: answer } : { value: answer, bytes: new Uint8Array() }
    },
    status: (device) => statuses[device],
  }
  return { ...(await open(names, '', { files, host: { browser, ...host } })), sent, shown, browser, answers, statuses }
}

describe('with nothing attached', () => {
  testCases('arduino gogo sound vid view2.5d', [
    ['(list arduino:ports arduino:is-open? arduino:get "x")', '[[] false false]'],
    ['list arduino:debug-to-arduino arduino:debug-from-arduino', '[[] []]'],
    ['member? "arduino:open string" arduino:primitives', 'true'],
    ['arduino:open "COM3" => 0', /no serial port called "COM3"/],
    ['arduino:close => 0', /No serial port is open/],
    ['arduino:write-byte 1 => 0', /No serial port is open/],
    ['gogo:init "gogo6" gogo:beep => list gogo:howmany-gogos gogo:read-sensors', '[0 [0 0 0 0 0 0 0 0]]'],
    ['member? "gogo:led number" gogo:primitives', 'true'],
    ['gogo:init "gogo7" => 0', /"gogo" or "gogo6"/],
    ['gogo:read-sensor 9', /no sensor 9/],
    ['gogo:talk-to-output-ports ["e"] => 0', /The ports are/],
    ['gogo:send-bytes ["1"] => 0', /must be a number/],
    ['list length sound:drums last sound:drums', '[47 "OPEN TRIANGLE"]'],
    ['list length sound:instruments item 56 sound:instruments', '[128 "TRUMPET"]'],
    ['sound:play-note "kazoo" 60 64 1 => 0', /no instrument called "kazoo"/],
    ['sound:play-drum "kazoo" 64 => 0', /no drum called "kazoo"/],
    ['sound:play-sound "lost.wav" => 0', /no sound file called lost.wav/],
    ['vid:close vid:show-player vid:hide-player => list vid:status vid:camera-names', '["inactive" []]'],
    ['vid:camera-open => 0', /vid: no cameras found/],
    ['vid:camera-select => 0', /vid: no cameras found/],
    ['vid:movie-open "lost.mp4" => 0', /vid: no movie found/],
    ['vid:movie-open-remote "gopher:film" => 0', /vid: protocol not supported/],
    ['vid:movie-open-remote "http://example.org/a.mp4" => 0', /cannot reach the network/],
    ['vid:start => 0', /vid: no selected source/],
    ['vid:capture-image', /vid: no selected source/],
    ['(vid:show-player 0 5) => 0', /vid: invalid dimensions/],
    ['vid:record-view => 0', /vid: recorder not started/],
    ['vid:start-recorder => vid:recorder-status', '"recording"'],
    ['vid:start-recorder vid:reset-recorder => vid:recorder-status', '"inactive"'],
    ['vid:start-recorder vid:start-recorder => 0', /vid: recorder already started/],
    ['vid:start-recorder vid:record-interface => 0', /vid: export interface not supported/],
    ['vid:start-recorder vid:record-source => 0', /vid: no selected source/],
    ['vid:start-recorder vid:save-recording "a" => 0', /vid: no frames recorded/],
    ['view2.5d:patch-view "a" [ p -> 1 ] view2.5d:set-z-scale "b" 2 => view2.5d:get-z-scale "a"', '1'],
    ['view2.5d:patch-view "a" [ p -> "high" ] => 0', /A height must be a number/],
    ['view2.5d:get-z-scale "a"', /no 2.5D view called "a"/],
  ])

  test('a recording is saved as an MP4 of JPEG frames', async () => {
    const { run, report, folder, workspace } = await open('vid')
    run('(vid:start-recorder 30 20) vid:record-view ask patches [ set pcolor white ] vid:record-view')
    run('vid:save-recording "film"')
    const movie = folder.get('film.mp4')
    const table = (name) => movie.subarray(movie.lastIndexOf(name) + 8)
    expect(table('stsz').readUInt32BE(4)).toBe(2)
    const second = table('stco').readUInt32BE(4) + table('stsz').readUInt32BE(8)
    const frame = workspace.runtime.host.graphics.decodeImage(
      movie.subarray(second, second + table('stsz').readUInt32BE(12)),
    )
    expect([frame.width, frame.height, frame.pixels[0] > 250]).toEqual([30, 20, true])
    expect(report('vid:recorder-status')).toBe('"inactive"')
  })
})

test.each([
  ['output-port-on', [0, 2, 0, 1]],
  ['output-port-off', [0, 2, 0, 0]],
  ['output-port-clockwise', [0, 3, 0, 1]],
  ['output-port-counterclockwise', [0, 3, 0, 0]],
  ['set-output-port-power 80', [0, 6, 0, 0, 80]],
  ['talk-to-output-ports ["a" "Door" "a"]', [0, 7, 9]],
  ['set-servo 30', [0, 9, 0, 0, 30]],
  ['led 1', [0, 10, 0, 1]],
  ['led 2', [0, 10, 0, 0]],
  ['beep', [0, 11]],
  ['talk-to-servos ["b" "c"]', [0, 14, 6]],
  ['send-bytes n-values 70 [ 5 ]', Array(64).fill(5)],
])('gogo:%s writes its report', async (code, bytes) => {
  const { run, sent } = await withConsole('gogo', { statuses: { gogo: { boards: 1, report: [] } } })
  run(`gogo:${code}`)
  expect(sent.map((message) => [...message.bytes])).toEqual([[...bytes, ...Array(64 - bytes.length).fill(0)]])
})

test('gogo reads signed sensors, and refuses a status that no board could give', async () => {
  const { report, statuses } = await withConsole('gogo', {
    statuses: { gogo: { boards: 1, report: [0, 2, 1, 255, 254] } },
  })
  expect(report('(list gogo:howmany-gogos gogo:read-sensor 1 item 1 gogo:read-sensors)')).toBe('[1 513 -2]')
  expect(report('list length gogo:read-all sublist gogo:read-all 2 4')).toBe('[64 ["01" "FF"]]')
  statuses.gogo = { boards: 1, report: ['<b>'] }
  expect(() => report('gogo:read-sensor 1')).toThrow(/cannot read/)
})

test('arduino writes bytes, and remembers the last five', async () => {
  const statuses = { arduino: { isOpen: true, values: [['r', 4]], rejected: [['x', 'why']] } }
  const { run, report, sent } = await withConsole('arduino', { statuses })
  run('repeat 3 [ arduino:write-byte -1 ] arduino:write-int 300.5 arduino:write-byte 7 arduino:write-string "ab"')
  expect(sent.slice(2).map(({ bytes }) => [...bytes])).toEqual([[255], [44], [7], [97, 98]])
  expect(report('arduino:debug-to-arduino')).toBe('["s:ab" "b:7" "i:300" "b:-1" "b:-1"]')
  expect(report('list arduino:get "R" arduino:debug-from-arduino')).toBe('[4 [["x" "why"]]]')
  expect(() => run('arduino:open "COM3"')).toThrow(/already open/)
})

test.each([
  ['play-drum "Acoustic Snare" 200', [{ type: 'drum', drum: 3, velocity: 127 }]],
  ['play-note "trumpet" 60.7 64 2', [{ instrument: 56, key: 60, velocity: 64, delay: 0, duration: 2 }]],
  ['play-note "trumpet" 300 64 2', []],
  ['play-note-later 3 "trumpet" 60 64 2', [{ delay: 3, duration: 2 }]],
  ['start-note "oboe" 50 64', [{ instrument: 68, key: 50, duration: null }]],
  ['stop-note "oboe" 50', [{ type: 'stop-notes', instrument: 68, key: 50 }]],
  ['stop-instrument "oboe"', [{ type: 'stop-notes', instrument: 68, key: null }]],
  ['stop-music', [{ type: 'stop-notes', instrument: null, key: null }]],
  ['play-sound "a.wav"', [{ type: 'load' }, { type: 'play-file', delay: 0, loops: false }]],
  ['play-sound-later "a.wav" 2', [{ type: 'load' }, { delay: 2, loops: false }]],
  ['loop-sound "a.wav"', [{ type: 'load' }, { loops: true }]],
  ['stop-sound', [{ type: 'stop-loop' }]],
])('sound:%s', async (code, messages) => {
  const { run, sent } = await withConsole('sound', { files: { 'a.wav': 'a' }, answers: { load: 1 } })
  run(`sound:${code}`)
  expect(sent).toMatchObject(messages)
})

test('a sound file is waited for, and sent again only if it or the page has changed', async () => {
  const waits = []
  const host = { wait: (seconds) => waits.push(seconds) }
  const { run, sent, browser, folder } = await withConsole('sound', {
    files: { 'a.wav': 'a' },
    answers: { load: 1.5 },
    host,
  })
  const loadsAfterPlaying = () => (
    run('sound:play-sound-and-wait "a.wav"'),
    sent.filter(({ type }) => type === 'load').length
  )
  expect([loadsAfterPlaying(), loadsAfterPlaying()]).toEqual([1, 1])
  browser.page++
  expect(loadsAfterPlaying()).toBe(2)
  folder.set('a.wav', Buffer.from('b'))
  expect(loadsAfterPlaying()).toBe(3)
  expect(waits).toEqual([1.5, 1.5, 1.5, 1.5])
})

test('vid opens the camera or the movie that is named or chosen', async () => {
  const answers = { cameras: ['Front', 'Back'], 'open-movie': true }
  const host = { ask: ({ type }) => (type === 'file' ? 'a.mp4' : 1) }
  const { run, sent } = await withConsole('vid', { answers, host, files: { 'a.mp4': 'film' } })
  run('vid:camera-open (vid:camera-open "Back") vid:camera-select vid:movie-select')
  expect(sent.filter(({ type }) => type === 'open-camera').map(({ index }) => index)).toEqual([0, 1, 1])
  expect(Buffer.from(sent.at(-1).bytes).toString()).toBe('film')
  expect(() => run('(vid:camera-open "Side")')).toThrow('vid: camera "Side" not found')
})

describe('view2.5d', () => {
  test('a patch view holds heights, and turtles while it is decorated', async () => {
    const { run, shown } = await withConsole('view2.5d')
    const firstHeight = () => new Float32Array(shown.get('a').scene.patchHeights.buffer)[0]
    run('crt 1 [ setxy 2 0 ] view2.5d:patch-view "a" [ p -> [pxcor + pcolor] of p ] view2.5d:decorate-patch-view "a"')
    expect([firstHeight(), shown.get('a').scene.turtles[0].height]).toEqual([-5, 2])
    run('ask patches [ set pcolor 1 ] view2.5d:update-patch-view "a"')
    expect(firstHeight()).toBe(-4)
    run('ask patches [ set pcolor 2 ] view2.5d:update-all-patch-views')
    expect(firstHeight()).toBe(-3)
    run('view2.5d:undecorate-patch-view "a"')
    expect(shown.get('a').scene.turtles).toEqual([])
  })

  test('a turtle view holds its turtles, their stems and the links among them', async () => {
    const { run, shown } = await withConsole('view2.5d')
    run('cro 3 [ create-links-with other turtles ] view2.5d:turtle-view "a" turtles [ t -> [who] of t ]')
    run('view2.5d:set-turtle-stem-color "a" [ t -> red ] view2.5d:set-turtle-stem-thickness "a" 0.2')
    run('view2.5d:show-links-xy-plane "a" view2.5d:update-turtle-view "a" turtles with [ who > 0 ]')
    const scene = { turtles: [{ height: 1, stemColor: 15 }, { height: 2 }], links: [{ ends: [0, 1] }] }
    expect(shown.get('a')).toMatchObject({ scene, stemThickness: 0.2, linksLieFlat: true })
    run('view2.5d:show-links-xyz "a"')
    expect(shown.get('a').linksLieFlat).toBe(false)
  })

  test('the camera is the last that the model or the teacher set', async () => {
    const { run, report, shown, statuses } = await withConsole('view2.5d')
    run(`view2.5d:patch-view "a" [ p -> 0 ] view2.5d:set-observer-angles "a" 1 2
      view2.5d:set-observer-xy-focus "a" 3 4 view2.5d:set-observer-distance "a" 5 view2.5d:set-z-scale "a" 6`)
    const getters = ['observer-angles', 'observer-xy-focus', 'observer-distance', 'z-scale']
    const camera = () => getters.map((name) => report(`view2.5d:get-${name} "a"`)).join(' ')
    expect(camera()).toBe('[1 2] [3 4] 5 6')
    const view = shown.get('a')
    statuses['view2.5d'] = [{ ...view, camera: { ...view.camera, distance: 9 } }]
    expect(camera()).toBe('[1 2] [3 4] 9 6')
    run('view2.5d:set-observer-distance "a" 7')
    expect(camera()).toBe('[1 2] [3 4] 7 6')
  })

  test.each([
    ['remove-patch-view "p"', 'q t u'],
    ['remove-patch-view "t"', 'p q t u'],
    ['remove-turtle-view "t"', 'p q u'],
    ['remove-all-patch-views', 't u'],
    ['remove-all-turtle-views', 'p q'],
  ])('%s', async (code, left) => {
    const { run, report, shown } = await withConsole('view2.5d')
    run('foreach ["p" "q"] [ title -> view2.5d:patch-view title [ p -> 0 ] ]')
    run(`foreach ["t" "u"] [ title -> view2.5d:turtle-view title turtles [ t -> 0 ] ] view2.5d:${code}`)
    expect([...shown.keys()].join(' ')).toBe(left)
    expect(report('view2.5d:count-windows')).toBe(String(shown.size))
  })
})
