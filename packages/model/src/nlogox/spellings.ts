import type { AgentKindName, InputWidget } from '../widgets.ts'

export const AGENT_KINDS = new Map<string, AgentKindName>([
  ['Observer', 'observer'],
  ['Turtle', 'turtle'],
  ['Patch', 'patch'],
  ['Link', 'link'],
])

export const INPUT_TYPES = new Map<string, InputWidget['inputType']>([
  ['number', 'number'],
  ['color', 'color'],
  ['string', 'string'],
  ['reporter', 'reporter'],
  ['command', 'commands'],
])

export const IS_VERTICAL = new Map([
  ['Horizontal', false],
  ['Vertical', true],
])
