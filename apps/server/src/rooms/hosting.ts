import { createHash } from 'node:crypto'
import type { SandboxOptions } from '@bale/sandbox'
import { loanOf } from '../catalog/lender.ts'
import type { Room } from './room.ts'
import type { Rooms } from './rooms.ts'
import { type OpeningStep, standIn, takeSteps } from './unattended.ts'

export interface HostOptions {
  /** Taken in a new room, and not again in one that carries on. With any, the room does not wait for a teacher's OK. */
  steps?: readonly OpeningStep[]
  fresh?: boolean
  /** Hears of the model's errors and dialogs while there are steps and no console. */
  report?: (line: string) => void
}

/** The room of `bale host`. Run again in the same way, on the port that the browsers know, it finds its last room. */
export async function hostRoom(
  rooms: Rooms,
  source: SandboxOptions,
  port: number,
  { steps = [], fresh = false, report = () => {} }: HostOptions = {},
): Promise<{ room: Room; resumed: boolean }> {
  const manner = JSON.stringify([port, loanOf(source.lender)?.folder, source.file.name, steps])
  const hostKey = createHash('sha256').update(manner).update(source.file.bytes).digest('hex')
  const last = fresh ? undefined : await rooms.reopenHosted(hostKey)
  const room = last ?? (await rooms.open(source, { hostKey }))
  if (steps.length > 0) standIn(room, report)
  try {
    if (!last) takeSteps(room, steps)
  } catch (error) {
    room.close({ reason: 'room-closed', message: 'It could not be set going.' })
    throw error
  }
  return { room, resumed: last !== undefined }
}
