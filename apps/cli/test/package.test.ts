import { readFileSync } from 'node:fs'
import { productPath } from '@bale/sandbox'
import { expect, test } from 'vitest'

const dependenciesOf = (folder) => JSON.parse(readFileSync(productPath(`${folder}/package.json`), 'utf8')).dependencies

test('the published package depends on just what its bundles leave out', () => {
  const unbundled = ['apps/server', 'packages/graphics'].flatMap((folder) => Object.entries(dependenciesOf(folder)))
  expect(dependenciesOf('.')).toEqual(Object.fromEntries(unbundled.filter(([name]) => !name.startsWith('@bale/'))))
})
