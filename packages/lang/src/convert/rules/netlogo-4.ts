import { namesIn } from '../outline.ts'
import { lookUpIn, renamePrimitives, type Rule } from '../rule.ts'
import { replace } from '../source.ts'

/** `set [variable] of agent value`. The setting agent computes the value, so it goes through a local. */
export const setOf: Rule = {
  olderThan: '4.1-PREVIEW',
  changesIn: ({ source, vocabulary, calls }) =>
    calls('set').flatMap((call, index) => {
      const [target, value] = [call.inputs.at(0), call.inputs.at(1)]
      if (!value || target?.type !== 'call' || target.syntax.name !== 'of') return []
      const [block, agent] = [target.inputs[0], target.inputs.at(1)]
      const variable = block.type === 'block' ? namesIn(block).at(0) : undefined
      if (!variable || !agent) return []

      const ask = (newValue: string): string => `ask ${source.slice(agent)} [ set ${variable.text} ${newValue} ]`
      const local = vocabulary.freeName(`new-${variable.name}-${index + 1}`)
      const text = value.type === 'literal' ? ask(value.text) : `let ${local} ${source.slice(value)} ${ask(local)}`
      return { reason: 'Rewrote set [ … ] of as an ask', edits: [replace(call, text)] }
    }),
}

const CLEAR_ALL = lookUpIn({ 'clear-all': '__clear-all-and-reset-ticks', ca: '__clear-all-and-reset-ticks' })

const ABBREVIATIONS = lookUpIn({
  hideturtle: 'hide-turtle',
  showturtle: 'show-turtle',
  ppd: 'plot-pen-down',
  ppu: 'plot-pen-up',
})

export const tickCounter: Rule = {
  olderThan: '5.0-PREVIEW',
  changesIn: (scene) => renamePrimitives(scene, CLEAR_ALL, ', because clearing used to start the tick counter'),
}

export const abbreviations: Rule = {
  olderThan: '5.0-PREVIEW',
  changesIn: (scene) => renamePrimitives(scene, ABBREVIATIONS),
}
