// Storage can be switched off or full. Then a student merely has to type their name again after a reload.

function read(storage: () => Storage, key: string): string | null {
  try {
    return storage().getItem(key)
  } catch {
    return null
  }
}

function write(storage: () => Storage, key: string, value: string | null): void {
  try {
    if (value === null) storage().removeItem(key)
    else storage().setItem(key, value)
  } catch {
    // See above.
  }
}

const TOKEN_KEY = 'bale-seat-token'
const nameKey = (code: string): string => `bale-name-${code}`

function newToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

/** The secret that holds this browser's seats. It outlives the tab, so that a closed tab's seat can be taken back. */
export const seatToken = read(() => localStorage, TOKEN_KEY) ?? newToken()
write(() => localStorage, TOKEN_KEY, seatToken)

/** The name under which this tab sits in the room, if it does. */
export function seatedName(code: string): string | null {
  return read(() => sessionStorage, nameKey(code))
}

export function rememberName(code: string, name: string | null): void {
  write(() => sessionStorage, nameKey(code), name)
}
