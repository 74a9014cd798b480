/** Activities in which students buy, sell and invest. */
import { expect } from 'vitest'
import { eventually } from '../helpers.ts'

const ada = (breed) => `one-of ${breed} with [ user-id = "Ada" ]`

function plotHasPoints(student, name) {
  return eventually(() => expect(Object.values(student.plots[name]).flat().length).toBeGreaterThan(2))
}

export const economicsScripts = {
  async 'Root Beer Game'(period) {
    const team = [period.ada, period.bo, period.cy, await period.join('Di')]
    await period.press('go')
    await period.until('count players = 4')
    await period.press('setup')
    for (let week = 1; week <= 3; week++) {
      await period.ada.set('orders-to-place', 10 + week)
      for (const student of team) await student.press('place-order')
      await period.shows(period.ada, 'week', String(week + 1))
      await period.until(`[ ordered ] of ${ada('players')} = ${10 + week}`)
    }
  },

  async 'Tragedy of the Commons'(period) {
    await period.logIn('login', 'count farmers = 3')
    await period.set('grazing-period', 2)
    await period.bo.set('num-goats-to-buy', 0)
    await period.ada.set('num-goats-to-buy', 2)
    await period.press('go')
    await period.until('count goats with [ owner# = "Ada" ] > count goats with [ owner# = "Bo" ]')
    await period.rounds(2, 'day')
  },

  async Investments(period) {
    await period.press('setup', 'go')
    await period.until('count students = 3')
    for (let round = 0; round < 2; round++) {
      const money = await period.report(`[ my-money ] of ${ada('students')}`)
      await period.ada.set('fraction-to-invest', 0.5)
      await period.ada.press('invest')
      await period.until(`[ invested? and my-money = ${money} / 2 ] of ${ada('students')}`)
      await period.press('next-round')
    }
    await period.shows(period.ada, 'Round', /[23]/)
  },

  async 'Oil Cartel Alternate'(period) {
    await period.logIn('initial-login', 'count sellers = 3')
    await period.press('run-market')
    await period.ada.set('amount-to-cheat', 20)
    await period.until(`[ amount-to-cheat ] of ${ada('sellers')} = 20`)
    await plotHasPoints(period.ada, 'Supply and Demand')
    await period.shows(period.ada, '# Suppliers', '3')
  },

  async 'Oil Cartel'(period) {
    await period.logIn('initial-login', 'count sellers = 3')
    await period.press('run-market')
    await period.rounds(1, 'time-period')
    await period.ada.set('extra-output', 500)
    await period.ada.set('Strategy', 'Quota-Plus')
    await period.until(`[ strategy = "Quota-Plus" and extra-output = 500 ] of ${ada('sellers')}`)
    await period.rounds(3, 'time-period')
    // Each seller's plot is narrowcast, and the one who cheats earns otherwise than the rest.
    const profits = (student) => Object.values(student.plots['Current Profit Plot']).map((points) => points.at(-1))
    await eventually(() => expect(profits(period.ada)).not.toEqual(profits(period.bo)))
  },

  async 'Public Good'(period) {
    await period.press('Go')
    await period.until('count students = 3')
    await period.ada.set('fraction-put-in', 1)
    await period.bo.set('fraction-put-in', 0)
    await period.until('[ fraction-put-in ] of one-of students with [ user-id = "Bo" ] = 0')
    await period.press('Take Money', 'Give Money')
    await period.until(`[ my-money ] of ${ada('students')} < [ my-money ] of one-of students with [ user-id = "Bo" ]`)
  },

  async Restaurants(period) {
    await period.logIn('Initial Login', 'count restaurants = 3')
    await period.press('Go')
    await period.rounds(1)
    await period.ada.set('Cuisine', 'Asian')
    await period.ada.set('Price', 80)
    await period.until(`[ shape = "restaurant asian" and restaurant-price = 80 ] of ${ada('restaurants')}`)
    await period.rounds(2, 'day')
    await plotHasPoints(period.ada, 'Profits')
  },
}
