import type { TeacherAuth } from '@bale/protocol'
import { type Ending, Seat } from '@bale/widgets'
import { useEffect, useState } from 'react'

const OWN_NAME = 'Teacher'

/** The student to watch, or nobody for a seat of the teacher's own. */
export interface SeatChoice {
  watch?: string
}

export interface SeatStatus {
  seat?: Seat
  ending?: Ending
}

/** Holds a student's screen open for as long as the component is shown. */
export function useSeat({ code, secret }: TeacherAuth, { watch }: SeatChoice): SeatStatus {
  const [status, setStatus] = useState<SeatStatus>({})
  const [attempt, setAttempt] = useState(1)

  useEffect(() => {
    let isWanted = true
    const name = attempt === 1 ? OWN_NAME : `${OWN_NAME} ${attempt}`
    // With the room's secret as its token, the teacher gets the same seat back on any device.
    const auth = watch === undefined ? { code, secret, name, token: secret } : { code, secret, watch }
    const seat: Seat = new Seat(auth, {
      onChange: () => isWanted && setStatus({ seat }),
      onEnd(ending) {
        if (!isWanted) return
        if (ending.reason === 'name-taken') setAttempt(attempt + 1)
        else setStatus({ ending })
      },
    })
    return () => {
      isWanted = false
      seat.leave()
    }
  }, [code, secret, watch, attempt])

  return status
}
