// What a room costs: idle, and at full speed with a viewer beside `bale control`. Run: npx tsx bench/room.ts [MODEL…]
import { basename } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { productPath } from '@bale/sandbox'
import { type Control, startControl } from './control.ts'
import { type BenchRoom, hostRoom, measureProcess } from './room-host.ts'

const IDLE_SECONDS = 10
const RUN_SECONDS = 3
const ROUNDS = 3
const SAMPLES = ['Lightning Forest', 'Ring Road', 'Word of Mouth'].map((name) => productPath(`models/${name}.nlogo`))

/** Prints the passes of `go` a second. It starts over every 500, since some models come to rest. */
const RACE = `random-seed 1 let began timer let passes 0
  while [ timer - began < ${RUN_SECONDS} ] [ if passes mod 500 = 0 [ setup ] go set passes passes + 1 ]
  print (word "rate " (passes / (timer - began)) ";")`
const RATE = /rate ([\d.]+);/

function raceInRoom({ teacher }: BenchRoom): Promise<number> {
  return new Promise((resolve, reject) => {
    teacher.off('update').on('update', ({ commandCenter }) => {
      const rate = RATE.exec(commandCenter?.text ?? '')
      if (rate) resolve(Number(rate[1]))
      else if (commandCenter?.text.includes('ERROR')) reject(new Error(commandCenter.text))
    })
    teacher.emit('action', { type: 'speed', speed: 1 })
    teacher.emit('action', { type: 'command', code: RACE, agentKind: 'observer' })
  })
}

async function raceInControl(control: Control): Promise<number> {
  const { printed } = await control.call('command', { code: RACE })
  return Number(RATE.exec(printed)?.[1])
}

for (const path of process.argv.length > 2 ? process.argv.slice(2) : SAMPLES) {
  const room = await hostRoom(path)
  room.press('setup')
  await sleep(2000)
  const usage = measureProcess(room.modelPid)
  await sleep(IDLE_SECONDS * 1000)
  const idle = usage()

  const control = startControl()
  await control.call('open', { path })
  const best = { room: 0, control: 0 }
  for (let round = 0; round < ROUNDS; round++) {
    best.control = Math.max(best.control, Math.round(await raceInControl(control)))
    best.room = Math.max(best.room, Math.round(await raceInRoom(room)))
  }
  control.stop()
  await room.stop()
  const roomShare = Math.round((100 * best.room) / best.control) / 100
  console.log(JSON.stringify({ model: basename(path), idle, passesPerSecond: best, roomShare }))
}
