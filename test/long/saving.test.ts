import { describe, test } from 'vitest'
import { expectSavedFaithfully } from '../../apps/web/test/support/saving.ts'
import { hasLibrary, libraryModels } from '../../packages/model/test/library.ts'

describe.skipIf(!hasLibrary)('the workbench saves the library unchanged, and a move changes only its widget', () => {
  test.each(libraryModels())('%s', expectSavedFaithfully)
})
