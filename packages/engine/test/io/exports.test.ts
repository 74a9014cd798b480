import { expect, test } from 'vitest'
import { openDesk } from './desk.ts'

test.each([
  ['export-plot "totals" "p.csv"', 'export-plot data'],
  ['export-all-plots "p.csv"', 'export-plots data'],
])('%s writes the settings and the points', (command, title) => {
  const desk = openDesk()
  desk.run(`plot 3 ${command}`)
  const lines = desk.textOf('p.csv')!.split('\n')
  expect(lines[0]).toBe(`"${title} (NetLogo 6.4.0)"`)
  expect(lines.slice(4, 9)).toEqual(['"MODEL SETTINGS"', '"rate"', '"2.5"', '', '"""Totals"""'])
  expect(lines.slice(-2)).toEqual(['"0","3","15","true",,,,', ''])
})

test('export-output writes the output widget as it is', () => {
  const desk = openDesk()
  desk.run('output-print "a" output-write "b" export-output "o.txt"')
  expect(desk.textOf('o.txt')).toBe('a\n "b"')
})
