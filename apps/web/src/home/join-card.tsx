import { normalizeJoinCode, pages } from '@bale/protocol'
import { type ReactNode, useState } from 'react'

export function JoinCard(): ReactNode {
  const [code, setCode] = useState('')
  return (
    <section className="card offer join-offer" aria-labelledby="join-heading">
      <h2 id="join-heading">Join your class</h2>
      <p className="soft">The code is on your teacher’s screen.</p>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          location.assign(pages.join(encodeURIComponent(normalizeJoinCode(code))))
        }}
      >
        <label htmlFor="room-code">Room code</label>
        <input
          id="room-code"
          className="field large code-field"
          required
          maxLength={16}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          value={code}
          onChange={(event) => setCode(event.target.value)}
        />
        <button className="button primary large">Join</button>
      </form>
    </section>
  )
}
