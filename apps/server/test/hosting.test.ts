import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { lenderBeside } from '../src/index.ts'
import { eventually, server } from './helpers.ts'
import { button, model } from './models.ts'

const fileOf = (text) => ({ file: { name: 'Test.nlogo', bytes: Buffer.from(text) } })

test('a hosted room takes its steps with no console, and is taken up again unless it should be fresh', async () => {
  const code = 'to setup user-message "Ready?" crt 3 end  to go error (word count turtles " turtles") end'
  const source = fileOf(model(code, [button('Go', 'go', true)]))
  const reported: string[] = []
  const options = { steps: [{ run: 'setup' }, { run: 'stup' }, { press: 'go' }], report: (line) => reported.push(line) }
  const first = await server()
  const room = await first.host(source, options)
  await eventually(() =>
    expect(reported.toSorted()).toEqual([
      'ERROR: 3 turtles',
      'ERROR: Nothing named STUP has been defined.',
      'The model says: Ready?',
    ]),
  )
  await expect(first.host(source, { steps: [{ press: 'run' }] })).rejects.toThrow(
    'no button "run". The model has "Go".',
  )
  await first.close()

  const second = await server({ databaseUrl: first.databaseUrl, port: Number(new URL(first.url).port) })
  expect(await second.host(source, { ...options, fresh: true })).toMatchObject({ resumed: false })
  expect(await second.host(source, options)).toEqual({ ...room, resumed: true })
})

test('a model gets the data beside it, but in Downloads only what it names', () => {
  const root = mkdtempSync(join(tmpdir(), 'bale-lender-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const paths = ['grades.csv', 'maps/roads.shp', 'maps/roads.dbf', 'Child.nlogo', 'lib.nls', 'key.pem', '.hidden.txt']
  const lentIn = (folder) => {
    for (const path of paths.map((each) => join(root, folder, each))) {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, 'x')
    }
    const lender = lenderBeside(
      join(root, folder, 'Test.nlogo'),
      Buffer.from('load "maps/roads.shp" open "Child.nlogo"'),
    )
    return paths.filter((path) => lender(path))
  }
  expect(lentIn('Traffic')).toEqual(paths.slice(0, 5))
  expect(lentIn('Downloads')).toEqual(paths.slice(1, 5))
})
