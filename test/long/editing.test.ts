import { join } from 'node:path'
import { describe, test } from 'vitest'
import { expectUnderstood } from '../../apps/web/test/library-code.ts'
import { hasLibrary, LIBRARY, libraryModels } from '../../packages/model/test/library.ts'

// Older models reach the editor only once they are converted.
const models = libraryModels().filter((path) => /^models(-7)?\/(?!test\/)/.test(path))

describe.skipIf(!hasLibrary)('the Code tab finds no error in a library model, and can rename all of it', () => {
  test.each(models)('%s', (path) => expectUnderstood(join(LIBRARY, path)))
})
