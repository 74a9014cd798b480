import type { Rule } from '../rule.ts'
import { missingSingulars } from './breeds.ts'
import { addedStrings, colorScales, ofSyntax, oldNames, orderedCreation } from './netlogo-3.ts'
import { abbreviations, setOf, tickCounter } from './netlogo-4.ts'
import {
  controlFlowExtension,
  eitherRandom,
  histogramFrom,
  hsbScale,
  lateDeclarations,
  movies,
  removedCommands,
} from './netlogo-5.ts'
import { tasks } from './tasks.ts'

/** In this order: declarations first, then from the oldest change to the newest. */
export const RULES: Rule[] = [
  lateDeclarations,
  missingSingulars,
  orderedCreation,
  oldNames,
  ofSyntax,
  colorScales,
  addedStrings,
  setOf,
  tickCounter,
  abbreviations,
  hsbScale,
  movies,
  removedCommands,
  histogramFrom,
  eitherRandom,
  tasks,
  controlFlowExtension,
]
