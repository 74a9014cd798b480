import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { restoreState, saveState } from '../src/state/index.ts'
import { failureOf, open } from './support/open.ts'

const open3d = (code = '', options = {}) => open(code, { ...options, is3d: true })

describe('3D', () => {
  test.each([
    ['rt 25', '[46.754131438355486 19.545835053235 58.49894934960151]'],
    ['rt 0', '[29.999999999999993 39.99999999999999 50]'],
    ['tilt-up 25', '[61.922783852201995 52.24744632698005 73.42907242421087]'],
    ['set pitch 120 set roll 0 rt 0', '[210 60.00000000000002 180]'],
    ['facexyz 1 2 3', '[26.565051177077976 53.30077479951012 50]'],
  ])('%s turns a turtle to the last bit', (code, angles) => {
    const { run, report } = open3d()
    run(`crt 1 [ set heading 30 set pitch 40 set roll 50 ${code} ]`)
    expect(report('[ (list heading pitch roll) ] of turtle 0')).toBe(angles)
  })

  test('moves, measures and diffuses', () => {
    const { run, report } = open3d('patches-own [ v ]')
    run('crt 1 [ set heading 30 set pitch 40 fd 2.5 ]')
    expect(report('[ (list xcor ycor zcor distancexyz 5 -5 4.1) ] of turtle 0')).toBe(
      '[0.9575555538987224 1.658534870422346 1.6069690242163481 6.434662385655565]',
    )
    run('ask patches [ set v 1 / (20 + pxcor + 2 * pycor + 0.3 * pzcor) ] diffuse v 0.3')
    expect(report('[ v ] of patch 1 2 3')).toBe('0.03867151382201083')
  })

  test('the observer orbits and zooms', () => {
    const { run, report } = open3d()
    run('clear-all orbit-down 30 orbit-right 40 zoom 5')
    expect(report('(list __oxcor __oycor __ozcor __oheading __opitch)')).toBe(
      '[5.463694682335581 -6.511377766511311 14.72243186433546 320 60]',
    )
  })

  test("3D's names are free in a 2D model", () => {
    expect(open('globals [ pitch zoom ] to roll end').report('pitch')).toBe('0')
    expect(failureOf(() => open3d('globals [ pitch ]'))).toMatch(/already a turtle variable called PITCH/)
  })

  test('in-radius finds what distance does', () => {
    const bound = fc.integer({ min: 0, max: 4 })
    const { run, report } = open3d()
    fc.assert(
      fc.property(bound, bound, bound, fc.double({ min: 0, max: 7, noNaN: true }), (x, y, z, radius) => {
        run(`ca resize-world -${x} 1 0 ${y} -${z} ${z} crt 20 [ setxyz random-xcor random-ycor random-zcor ]`)
        for (const set of ['turtles', 'patches', '(patches with [ pzcor = 0 ])']) {
          expect(
            report(`all? turtles [ ${set} in-radius ${radius} = ${set} with [ distance myself <= ${radius} ] ]`),
          ).toBe('true')
        }
      }),
      { seed: 1, numRuns: 25 },
    )
  })

  const SCENE = `resize-world -2 3 -1 1 -4 2
    crt 4 [ pd tilt-up 20 roll-left 5 fd 7 stamp set home-patch patch-here ]
    ask turtle 0 [ create-link-to turtle 1 [ stamp ] ]
    ask patches [ set pcolor (list 1 2 3 abs pzcor) ]`

  test('an export comes back whole, its drawing too', () => {
    const first = open3d('turtles-own [ home-patch ]')
    first.run(SCENE)
    const second = open3d('turtles-own [ home-patch ]', { includes: { 'world.csv': first.workspace.exportWorld() } })
    second.run('import-world "world.csv"')
    expect(second.printed).toEqual([])
    expect(second.world()).toBe(first.world())
  })

  test('a 2D model refuses a 3D world', () => {
    const flat = open('', { includes: { 'world.csv': open3d().workspace.exportWorld() } })
    expect(failureOf(() => flat.run('import-world "world.csv"'))).toMatch(/It is a 3D world, and this model is 2D/)
  })

  test('saved state comes back whole', () => {
    const [first, second] = [0, 1].map(() => open3d('turtles-own [ home-patch ]'))
    first.run(`${SCENE} orbit-up 10`)
    restoreState(second.workspace, structuredClone(saveState(first.workspace)))
    expect(second.world()).toBe(first.world())
    expect(second.report('__opitch')).toBe('100')
  })

  test('the optimizer changes nothing', () => {
    const worlds = [true, false].map((optimize) => {
      const { run, world } = open3d('patches-own [ v ]', { optimize })
      run(`crt 30 [ setxyz random-xcor random-ycor random-zcor ]
        repeat 3 [
          ask patches [ set v random 3 + count turtles-on neighbors6 ]
          ask turtles [ uphill v move-to one-of neighbors set label sum [ v ] of neighbors + count neighbors4 ]
        ]`)
      return world()
    })
    expect(worlds[0]).toBe(worlds[1])
  })
})
