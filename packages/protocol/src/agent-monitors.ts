/** Agent monitors belong to the room, so every console shows the same ones. Students get none of this. */
import type { AgentKindName } from '@bale/model'
import type { ViewSubject } from './view/state.ts'
import type { Perspective } from './view/world.ts'

export const MAX_AGENT_MONITORS = 12

export interface MonitoredVariable {
  name: string
  /** As `write` shows it, cut short with `…` if it is long. */
  text: string
  /** It says which agent is shown, as `who` does, so setting it turns the monitor to another. */
  isKey?: true
  /** The last code that was given for it, if that failed. */
  refusal?: { code: string; message: string }
}

export interface AgentMonitor {
  id: number
  /** Rises each time that a monitor is asked for. The latest comes first. */
  raised: number
  kind: AgentKindName
  /** Such as `wolf 7`. Empty until an agent has been chosen. */
  name: string
  /** A patch is dead once it lies outside the world. */
  dead: boolean
  /** The living turtle, patch or link. */
  subject: ViewSubject | null
  /** How many patches the close-up first shows around the agent. Null if there is none, as in 3D. */
  radius: number | null
  /** `observe` unless the view is on this agent. */
  perspective: Perspective
  variables: MonitoredVariable[]
}

export interface Inspection {
  agentMonitors: AgentMonitor[]
  /** The singular name of each breed, in the order of their declarations. */
  breedNouns: Record<'turtle' | 'link', string[]>
}
