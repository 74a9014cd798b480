// What a room costs: idle, and at full speed with a viewer beside `bale control`. Run: npx tsx bench/room.ts [MODEL…]
import { spawn } from 'node:child_process'
import { basename } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { productPath } from '@bale/sandbox'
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

function startControl(path: string): { race(): Promise<number>; stop(): void } {
  const control = spawn(process.execPath, [productPath('bin/bale.js'), 'control'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const lines = createInterface(control.stdout)
  const call = (method: string, params: object): void => {
    control.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })}\n`)
  }
  call('open', { path })
  return {
    race: () =>
      new Promise((resolve, reject) => {
        lines.removeAllListeners('line').on('line', (line) => {
          const rate = RATE.exec(line)
          if (rate) resolve(Number(rate[1]))
          else if ('error' in JSON.parse(line)) reject(new Error(line))
        })
        call('command', { code: RACE })
      }),
    stop: () => void control.stdin.end(),
  }
}

for (const path of process.argv.length > 2 ? process.argv.slice(2) : SAMPLES) {
  const room = await hostRoom(path)
  room.press('setup')
  await sleep(2000)
  const usage = measureProcess(room.modelPid)
  await sleep(IDLE_SECONDS * 1000)
  const idle = usage()

  const control = startControl(path)
  const best = { room: 0, control: 0 }
  for (let round = 0; round < ROUNDS; round++) {
    best.control = Math.max(best.control, Math.round(await control.race()))
    best.room = Math.max(best.room, Math.round(await raceInRoom(room)))
  }
  control.stop()
  await room.stop()
  const roomShare = Math.round((100 * best.room) / best.control) / 100
  console.log(JSON.stringify({ model: basename(path), idle, passesPerSecond: best, roomShare }))
}
