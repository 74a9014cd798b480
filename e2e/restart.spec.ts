import { writeFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import pg from 'pg'
import { startBale } from './support/bale.ts'
import { button, modelFile, monitor, slider, view } from './support/models.ts'
import { Console } from './support/screens.ts'
import { expect, test } from './support/test.ts'

const counting = modelFile({
  code: `
    turtles-own [ user presses ]
    to startup hubnet-reset end
    to setup reset-ticks end
    to go
      while [ hubnet-message-waiting? ] [
        hubnet-fetch-message
        ifelse hubnet-enter-message? [ crt 1 [ set user hubnet-message-source ] ] [
          ask turtles with [ user = hubnet-message-source ] [
            ifelse hubnet-exit-message? [ die ] [ if hubnet-message-tag = "Step" [ set presses presses + 1 ] ]
          ]
        ]
      ]
      ask turtles [ hubnet-send user "Presses" presses ]
      tick
    end`,
  widgets: [view, button('go', 'go', { forever: true }), monitor('All presses', 'sum [ presses ] of turtles')],
  clientWidgets: [button('Step', ''), monitor('Presses'), slider('Bid', '9', 1)],
})

async function checkpointHolds(databaseUrl: string, text: string): Promise<boolean> {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  const { rows } = await client.query(`select bytes from room_parts where name = 'session'`).finally(() => client.end())
  return rows.some(({ bytes }) => gunzipSync(bytes).includes(text))
}

test('the server is killed in the middle of a lesson and started again, and the class carries on', async ({
  school,
}, info) => {
  const path = info.outputPath(counting.name)
  writeFileSync(path, counting.buffer)
  const command = ['host', path, '--run', 'setup', '--press', 'go']
  let bale = await startBale(command, ['Teacher'])
  try {
    const [teacherUrl] = bale.urls
    const page = await school.newPage()
    await page.goto(teacherUrl)
    const teacher = new Console(page)
    const [ada, bo] = [await school.join(teacher, 'Ada'), await school.join(teacher, 'Bo')]
    await ada.control('Bid').fill('4')
    await bo.press('Step')
    await expect(bo.monitor('Presses')).toHaveText('1')
    await teacher.run('ask turtles [ set label "before" ]')
    await expect.poll(() => checkpointHolds(bale.databaseUrl, 'before')).toBe(true)

    // These come after the checkpoint, and the last while there is no server at all.
    for (let press = 0; press < 3; press++) await ada.press('Step')
    await expect(ada.monitor('Presses')).toHaveText('3')
    await bale.stop('SIGKILL')
    await ada.press('Step')
    bale = await startBale(command, ['Teacher'], bale)
    expect(bale.urls).toEqual([teacherUrl])

    await expect(ada.monitor('Presses')).toHaveText('4')
    await bo.press('Step')
    await expect(bo.monitor('Presses')).toHaveText('2')
    await expect(teacher.monitor('All presses')).toHaveText('6')
    await expect(ada.control('Bid')).toHaveValue('4')
    await expect(teacher.button('go')).toHaveAttribute('aria-pressed', 'true')
    expect(await teacher.report('[ label ] of turtles')).toBe('[before before]')
    await expect(teacher.students).toHaveText([/Ada/, /Bo/])
  } finally {
    await bale.stop()
  }
})
