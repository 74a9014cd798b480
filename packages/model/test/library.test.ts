import { describe, test } from 'vitest'
import { expectUnchangedByRoundTrip, hasLibrary, libraryModels } from './library.ts'

describe.skipIf(!hasLibrary)('a sample of the library is unchanged by .nlogox and .nlogo', () => {
  test.each(libraryModels().filter((_, index) => index % 25 === 0))('%s', expectUnchangedByRoundTrip)
})
