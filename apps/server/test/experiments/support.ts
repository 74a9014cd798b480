import { experimentApi } from '@bale/protocol/experiments'
import { expect, vi } from 'vitest'
import { modelText } from '../../../../packages/behaviorspace/test/support.ts'
import { plot, slider } from '../../../../packages/engine/test/support/open.ts'
import { DEFAULT_SETTINGS } from '../../src/index.ts'

export {
  experimentOf,
  listed,
  modelText,
  stepped,
  withoutOpening,
} from '../../../../packages/behaviorspace/test/support.ts'

const WALK = `globals [total]
to setup clear-all create-turtles crowd reset-ticks end
to go ask turtles [ rt random 90 fd stride ] set total total + mean [xcor] of turtles tick end
to spin [seconds] reset-timer while [timer < seconds] [] end`

export const walkModel = (experiments = [], plotCode = 'plot total') =>
  modelText(WALK, experiments, [slider('crowd'), slider('stride'), plot(plotCode)])

/** At their usual priority, runs would wait for all the other tests. */
export const TEST_SETTINGS = { ...DEFAULT_SETTINGS.experiments, nice: 0 }

export const WALKING = { setup: 'setup', go: 'go', timeLimit: 5, metrics: ['total'] }

/** An experiment as one client sees it. */
export class Handle {
  constructor(
    public client,
    public id,
  ) {}

  call(name, { params, ...rest } = {}) {
    return this.client.call(experimentApi[name], { params: { id: this.id, ...params }, ...rest })
  }

  /** Waits for its details to match. */
  until(expected, timeout = 100_000) {
    return vi.waitFor(
      async () => {
        const details = await this.call('experiment')
        expect(details).toMatchObject(expected)
        return details
      },
      { timeout, interval: 40 },
    )
  }

  async finished() {
    await this.until({ status: 'finished' })
    return this
  }

  async runs(query = {}) {
    return (await this.call('runs', { query: { perPage: 100, ...query } })).runs
  }

  async download(format) {
    return String(await this.call('download', { params: { format } }))
  }
}

export async function queue(client, modelId, experiment, more = {}) {
  const { id } = await client.call(experimentApi.create, { body: { modelId, experiment, seed: 1, ...more } })
  return new Handle(client, id)
}

export const atLeast = (least) => expect.toSatisfy((value) => value >= least)
