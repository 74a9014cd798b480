import type { TeacherAuth } from '@bale/protocol'

// The host links that this browser has opened. Storage can be switched off or full, and then the list is just shorter.

const KEY = 'bale-hosted-rooms'
const MOST_KEPT = 100

export function knownRooms(): TeacherAuth[] {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '[]') as Partial<TeacherAuth>[]
    return stored.filter(
      (room): room is TeacherAuth => typeof room.code === 'string' && typeof room.secret === 'string',
    )
  } catch {
    return []
  }
}

export function rememberRoom({ code, secret }: TeacherAuth): void {
  store([{ code, secret }, ...knownRooms().filter((room) => room.code !== code)].slice(0, MOST_KEPT))
}

export function forgetRoom(code: string): void {
  store(knownRooms().filter((room) => room.code !== code))
}

function store(rooms: TeacherAuth[]): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(rooms))
  } catch {
    // See above.
  }
}
