import { NETLOGO_VERSION, padded } from '../export/csv.ts'
import { READS, withRuntime, type Primitives } from './primitive.ts'

/** As `03:04:05.678 PM 09-Jan-2024`. */
function dateAndTime(now: Date): string {
  const time = `${padded(now.getHours() % 12 || 12)}:${padded(now.getMinutes())}:${padded(now.getSeconds())}`
  const month = 'JanFebMarAprMayJunJulAugSepOctNovDec'.slice(now.getMonth() * 3, now.getMonth() * 3 + 3)
  const day = `${padded(now.getDate())}-${month}-${now.getFullYear()}`
  return `${time}.${padded(now.getMilliseconds(), 3)} ${now.getHours() < 12 ? 'AM' : 'PM'} ${day}`
}

export const systemPrimitives: Primitives = {
  timer: withRuntime(({ host, timerStart }) => Math.floor(host.now() - timerStart) / 1000, READS),
  'reset-timer': withRuntime((runtime) => void (runtime.timerStart = runtime.host.now())),
  '__nano-time': withRuntime(({ host }) => Math.round(host.now() * 1e6), READS),
  'date-and-time': withRuntime(() => dateAndTime(new Date()), READS),
  'netlogo-version': withRuntime(({ world }) => (world.is3d ? `3D ${NETLOGO_VERSION}` : NETLOGO_VERSION), READS),
  'netlogo-applet?': withRuntime(() => false, READS),
  'netlogo-web?': withRuntime(() => false, READS),
  'home-directory': withRuntime(({ host }) => host.files.home ?? host.files.resolve('.'), READS),
  // A model runs on one thread.
  __processors: withRuntime(() => 1, READS),
  'behaviorspace-experiment-name': withRuntime(({ experiment }) => experiment.name, READS),
  'behaviorspace-run-number': withRuntime(({ experiment }) => experiment.runNumber, READS),
}
