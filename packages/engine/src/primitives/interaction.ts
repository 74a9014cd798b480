import { raise } from '../errors.ts'
import type { Runtime } from '../runtime.ts'
import { requireAlive } from '../values/checks.ts'
import { formatActor, formatValue } from '../values/format.ts'
import type { List, Value } from '../values/value.ts'
import type { Actor, Agent } from '../world/agent.ts'
import { withRuntime, withSelf, type Primitives } from './primitive.ts'

/** `print`, `show`, `type` and `write` under a prefix, each sending its text to `send`. */
export function printingPrimitives(prefix: string, send: (runtime: Runtime, text: string) => void): Primitives {
  return {
    [`${prefix}print`]: withRuntime((runtime, value: Value) => send(runtime, `${formatValue(value)}\n`)),
    [`${prefix}type`]: withRuntime((runtime, value: Value) => send(runtime, formatValue(value))),
    [`${prefix}write`]: withRuntime((runtime, value: Value) => send(runtime, ` ${formatValue(value, 'readable')}`), {
      accepts: 'anything',
    }),
    [`${prefix}show`]: withSelf((runtime, self: Actor, value: Value) =>
      send(runtime, `${formatActor(self)}: ${formatValue(value, 'readable')}\n`),
    ),
  }
}

const printLine = withRuntime(({ host }, value: Value) => host.print(`${formatValue(value)}\n`, 'command-center'))

/** A dead agent is an error even where there are no agent monitors to open. */
function inspect({ host }: Runtime, agent: Agent, radius?: number): void {
  requireAlive(agent)
  host.inspect?.(agent, radius)
}

export const interactionPrimitives: Primitives = {
  ...printingPrimitives('', ({ host }, text) => host.print(text, 'command-center')),
  ...printingPrimitives('output-', ({ output }, text) => output.append(text)),
  'clear-output': withRuntime(({ output }) => output.clear()),
  __stdout: printLine,
  __stderr: printLine,
  beep: withRuntime(({ host }) => host.beep()),

  'user-message': withRuntime(({ host }, text: Value) => void host.ask({ type: 'message', text: formatValue(text) })),
  'user-input': withRuntime(({ host }, text: Value, initial?: Value) =>
    String(
      host.ask({
        type: 'input',
        text: formatValue(text),
        ...(initial !== undefined && { initial: formatValue(initial) }),
      }),
    ),
  ),
  'user-yes-or-no?': withRuntime(
    ({ host }, text: Value) => host.ask({ type: 'yes-or-no', text: formatValue(text) }) === true,
  ),
  'user-one-of': withRuntime(({ host }, text: Value, choices: List) => {
    if (choices.length === 0) raise((name) => `${name.toUpperCase()} got an empty list as input.`)
    const chosen = host.ask({
      type: 'one-of',
      text: formatValue(text),
      choices: choices.map((choice) => formatValue(choice)),
    })
    return choices[Number(chosen)] ?? choices[0]
  }),

  'mouse-down?': withRuntime(({ host }) => host.mouse().down),
  'mouse-inside?': withRuntime(({ host }) => host.mouse().inside),
  'mouse-xcor': withRuntime(({ host }) => host.mouse().x),
  'mouse-ycor': withRuntime(({ host }) => host.mouse().y),

  inspect: withRuntime((runtime, agent: Agent) => inspect(runtime, agent)),
  '__inspect-with-radius': withRuntime(inspect),
  'stop-inspecting': withRuntime(({ host }, agent: Agent) => host.stopInspecting?.(agent)),
  'stop-inspecting-dead-agents': withRuntime(({ host }) => host.stopInspecting?.('dead')),
}
