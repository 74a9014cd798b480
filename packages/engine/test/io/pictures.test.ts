import { createCanvasGraphics } from '@bale/graphics'
import { expect, test } from 'vitest'
import { openDesk } from './desk.ts'

const RED = [215, 50, 41, 255]

function pixelAt(png: Uint8Array, x: number, y: number) {
  const { width, pixels } = createCanvasGraphics().decodeImage(png)
  return [...pixels.subarray((y * width + x) * 4, (y * width + x + 1) * 4)]
}

test('export-view paints unbreeded turtles on top, and no hidden ones', () => {
  const desk = openDesk()
  desk.run(`
    ask patch -2 2 [ set pcolor [ 1 2 3 ] ]
    crt 1 [ set color red ] create-wolves 1 [ set color blue ] crt 1 [ set color green hide-turtle ]
    ask turtles [ set shape "square" ]
    export-view "view.png"`)
  expect([pixelAt(desk.bytesOf('view.png'), 0, 0), pixelAt(desk.bytesOf('view.png'), 25, 25)]).toEqual([
    [1, 2, 3, 255],
    RED,
  ])
})

test('import-pcolors brings back the patches of an exported view', () => {
  const desk = openDesk()
  desk.run('ask patches [ set pcolor 11 + random 8 + 10 * random 13 set owner pcolor ] export-view "view.png"')
  desk.run('ask patches [ set pcolor 0 ] import-pcolors "view.png"')
  expect(desk.report('all? patches [ pcolor = owner ]')).toBe('true')
})

test('import-pcolors-rgb centres the picture and skips what is transparent', () => {
  const desk = openDesk()
  desk.run('crt 1 [ set shape "square" set color red stamp ] __export-drawing "dot.png"')
  desk.run('resize-world 0 8 -4 0 import-pcolors-rgb "dot.png"')
  expect(desk.report('[ (list pxcor pycor pcolor) ] of patches with [ pcolor != 0 ]')).toBe('[[4 -2 [215 50 41]]]')
})

test('a file that is no picture is refused by name', () => {
  expect(() => openDesk({ 'a.png': 'text' }).run('import-drawing "a.png"')).toThrow(
    "Can't import a.png. The file is not a PNG",
  )
})

test('the drawing and the patch size come back from a world file', () => {
  const desk = openDesk()
  desk.run('crt 1 [ set shape "square" set color red stamp ] export-world "w.csv"')
  desk.run('set-patch-size 3 import-world "w.csv" __export-drawing "d.png"')
  expect(pixelAt(desk.bytesOf('d.png'), 25, 25)).toEqual(RED)
})

test.each(['ffd73229', '00d70032002900ff'])('an old drawing is read from pixels like %s', (red) => {
  const desk = openDesk()
  desk.run('export-world "w.csv"')
  const drawing = `DRAWING\n1.0\n"${red},${'0'.repeat(red.length * 24)}"\n`
  desk.put('w.csv', desk.textOf('w.csv')!.replace('"OUTPUT"', `${drawing}"OUTPUT"`))
  desk.run('import-world "w.csv" __export-drawing "d.png"')
  expect([pixelAt(desk.bytesOf('d.png'), 0, 0), pixelAt(desk.bytesOf('d.png'), 4, 4)]).toEqual([RED, [0, 0, 0, 0]])
})
