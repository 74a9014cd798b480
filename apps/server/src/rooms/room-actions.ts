import type { TeacherAction } from '@bale/protocol'
import type { Room } from './room.ts'

/** Carries out what the teacher does to the room, and passes the rest to its model. @throws RequestError */
export function takeAction(room: Room, action: TeacherAction): void {
  const { classroom } = room
  switch (action.type) {
    case 'kick':
      return classroom.kick(action.name)
    case 'rename':
      return classroom.rename(action.name, action.to)
    case 'practice':
      return classroom.setPracticeCount(action.count)
    case 'reset-class':
      return classroom.freeAll({ reason: 'reset', message: 'The teacher has started over. Join again to take part.' })
    case 'lock':
      classroom.locked = action.locked
      room.keeper.saveSoon()
      return room.status.changed('locked')
    case 'pause-input':
      classroom.inputPaused = action.paused
      room.noticesChanged()
      return room.status.changed('inputPaused')
    case 'log':
      return room.recorder.chooseLoggers(action.loggers)
    case 'record':
      return room.recorder.record(action.on)
    default:
      room.sandbox.send(action)
  }
}
