import type { AgentKindName, InputWidget } from '../widgets.ts'

export const AGENT_KINDS = new Map<string, AgentKindName>([
  ['OBSERVER', 'observer'],
  ['TURTLE', 'turtle'],
  ['PATCH', 'patch'],
  ['LINK', 'link'],
])

export const INPUT_TYPES = new Map<string, InputWidget['inputType']>([
  ['Number', 'number'],
  ['Color', 'color'],
  ['String', 'string'],
  ['String (reporter)', 'reporter'],
  ['String (commands)', 'commands'],
  // NetLogo 4's names.
  ['Reporter', 'reporter'],
  ['Commands', 'commands'],
])

export const IS_VERTICAL = new Map([
  ['HORIZONTAL', false],
  ['VERTICAL', true],
])
