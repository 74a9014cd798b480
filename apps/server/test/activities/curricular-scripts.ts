/** BEAGLE Evolution, Mind the Gap and NIELS. */
import { expect } from 'vitest'
import { eventually } from '../helpers.ts'

const ada = (breed, id = 'user-id') => `one-of ${breed} with [ ${id} = "Ada" ]`

/** Prey moves, so Ada aims while the model is paused, and tries again if she misses. */
function hunt({ go, prey, score, monitor }) {
  return async (period) => {
    const catches = `[ ${score} ] of ${ada('players', 'user-name')}`
    await period.press('setup', go)
    await period.until('count players with [ is-string? user-name ] >= 3')
    await period.rounds(3)
    await eventually(async () => {
      await period.release(go)
      await period.click(period.ada, await period.placeOf(`one-of ${prey}`))
      await period.press(go)
      await period.rounds(2)
      expect(await period.report(catches)).not.toBe('0')
    })
    await period.shows(period.ada, monitor, await period.report(catches))
    await period.until(`[ ${score} ] of one-of players with [ user-name = "Bo" ] = 0`)
  }
}

async function sugarscape(period) {
  await period.press('setup')
  await period.until('count students = 3')
  // Ada presses before the clock starts, since a student who runs out of sugar cannot move.
  await period.changes(`[ patch-here ] of ${ada('students')}`, async () => {
    const free = `[ first filter [ h -> patch-at-heading-and-distance h 1 != nobody and
      not any? turtles-on patch-at-heading-and-distance h 1 ] [ 0 90 180 270 ] ] of ${ada('students')}`
    const heading = await period.report(free.replace(/\s+/g, ' '))
    await period.ada.press({ 0: 'up', 90: 'right', 180: 'down', 270: 'left' }[heading])
    await period.press('go')
  })
  await period.ada.press('harvest')
  await period.rounds(3)
  await period.shows(period.ada, 'sugar', /^[\d.]+$/)
  await eventually(() => expect(Object.keys(period.ada.overrides).length).toBeGreaterThan(0))
}

export const curricularScripts = {
  'Bug Hunters Adaptations': hunt({ go: 'go/pause', prey: 'bugs', score: 'found', monitor: 'You have found' }),
  'Bug Hunters Camouflage': hunt({ go: 'go', prey: 'bugs', score: 'caught', monitor: 'You have caught' }),
  'Fish Spotters': hunt({ go: 'go/pause', prey: 'fish', score: 'caught', monitor: 'You have found' }),
  'Guppy Spots': hunt({ go: 'go', prey: 'fish', score: 'found', monitor: 'You found' }),
  'MTG 1 Equal Opportunities': sugarscape,
  'MTG 2 Random Assignment': sugarscape,
  'MTG 3 Feedback Loop': sugarscape,

  async 'Bird Breeders'(period) {
    await period.press('setup', 'go/pause')
    await period.until('count players with [ assigned? ] = 3')
    const number = await period.report(`[ player-number ] of ${ada('players')}`)
    const bird = `bird ${await period.report(`[ who ] of one-of birds with [ owned-by = ${number} ]`)}`
    const site = await period.numbers('[ list pxcor pycor ] of one-of patches with [ site-id = 1 ]')
    await period.click(period.ada, await period.placeOf(bird), site)
    await period.until(`[ patch-here ] of ${bird} = patch ${site.join(' ')}`)
  },

  async 'Bug Hunters Competition'(period) {
    await period.set('include-clients-as-bugs?', true)
    await period.press('setup')
    await period.until('count players = 3')
    await period.click(period.ada, [3, 4])
    await period.press('go/stop')
    await period.until('[ owned-by ] of bugs with [ destination-patch = patch 3 4 ] = [ "Ada" ]')
    await period.rounds(5)
    await eventually(() => expect(Object.values(period.ada.plots['Population Size']).flat().length).toBeGreaterThan(2))
  },

  async 'Critter Designers'(period) {
    await period.press('setup', 'go/stop')
    await period.ada.set('behavior-dna', 'FFRL')
    await period.ada.set('carnivore?', false)
    await period.ada.set('gray-out-others?', true)
    await period.until(`count clients = 3 and [ placing-spam-countdown = 0 ] of ${ada('clients')}`)
    await period.ada.press('Place New Species')
    await period.until(`[ placements-made = 1 and behavior-dna = "FFRL" ] of ${ada('clients')}`)
    await period.shows(period.ada, 'Your Current Species Longevity', /^[1-9]/)
  },

  async 'Current in a Wire'(period) {
    await period.set('num-students', 3)
    await period.press('Complete Reset')
    for (const name of ['Ada', 'Bo', 'Cy']) {
      await eventually(() => expect(period[name.toLowerCase()].farewell?.reason).toBe('reset'))
      period[name.toLowerCase()] = await period.join(name)
    }
    await period.press('go')
    const surplus = await period.join('Di')
    await eventually(() => expect(surplus.farewell?.reason).toBe('kicked'))
    expect(period.dialogs.join()).toContain('There is no more space in the wire!')
    await period.ada.press('label-an-electron')
    await period.until(`is-turtle? [ watched-electron ] of ${ada('students', 'user-name')}`)
    await period.rounds(5)
  },
}
