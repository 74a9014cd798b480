import { sectionNamed } from '../declarations.ts'
import { namesIn } from '../outline.ts'
import { addProcedure, declare, erase, lookUpIn, renamePrimitives, type Rule } from '../rule.ts'
import { insert, replace, type Change } from '../source.ts'
import { moveBlockBeforeOf } from './netlogo-3.ts'

const OLD_HSB = lookUpIn({
  hsb: '__hsb-old',
  'extract-hsb': '__extract-hsb-old',
  'approximate-hsb': '__approximate-hsb-old',
})

export const hsbScale: Rule = {
  olderThan: '5.2',
  changesIn: (scene) => renamePrimitives(scene, OLD_HSB, ', which keeps the old scale of 0–255'),
}

const RECORDING_NAME = '_recording-save-file-name'

const VID_PRIMITIVES = lookUpIn({
  'movie-cancel': 'vid:reset-recorder',
  'movie-close': `vid:save-recording ${RECORDING_NAME}`,
  'movie-grab-interface': 'vid:record-interface',
  'movie-grab-view': 'vid:record-view',
  'movie-status': 'vid:recorder-status',
})

export const movies: Rule = {
  olderThan: '6.0-M9',
  changesIn: (scene) => {
    const { source, vocabulary, calls } = scene
    const changes = [
      ...renamePrimitives(scene, VID_PRIMITIVES),
      ...calls('movie-start').map((call) => ({
        reason: 'Replaced movie-start with vid:start-recorder',
        edits: [replace(call.token, `set ${RECORDING_NAME}`), insert(call.end, ' vid:start-recorder')],
      })),
    ]
    const records = [...vocabulary.mentioned].some((name) => name === 'movie-start' || VID_PRIMITIVES(name))
    if (!scene.isCodeTab || !records || vocabulary.defines(RECORDING_NAME)) return changes
    const edits = [declare(source, 'extensions', 'vid'), declare(source, 'globals', RECORDING_NAME)]
    return [...changes, { reason: `Added the vid extension and the global ${RECORDING_NAME}, for recording`, edits }]
  },
}

export const removedCommands: Rule = {
  olderThan: '6.0-M9',
  changesIn: ({ source, calls }) =>
    calls('hubnet-set-client-interface', 'movie-set-frame-rate', '__change-language').map((call) => ({
      reason: `Removed ${call.token.name}, which NetLogo no longer has`,
      edits: [erase(source, call)],
    })),
}

export const histogramFrom: Rule = {
  olderThan: '6.0',
  changesIn: (scene) => moveBlockBeforeOf(scene, 'histogram-from', 'histogram '),
}

const EITHER_RANDOM = 'random-or-random-float'

export const eitherRandom: Rule = {
  olderThan: '6.0',
  changesIn: (scene) => {
    const name = `_${EITHER_RANDOM}`
    const changes = renamePrimitives(scene, lookUpIn({ [EITHER_RANDOM]: name }))
    if (!scene.isCodeTab || !scene.vocabulary.mentioned.has(EITHER_RANDOM)) return changes
    const procedure = addProcedure(scene.source, [
      `to-report ${name} [ _limit ]`,
      '  report ifelse-value (_limit = int _limit) [ random _limit ] [ random-float _limit ]',
      'end',
    ])
    return [...changes, { reason: `Added the reporter ${name}`, edits: [procedure] }]
  },
}

/** Declarations could once stand between procedures. */
export const lateDeclarations: Rule = {
  olderThan: '6.0',
  changesIn: ({ source }) => {
    const firstProcedureAt = source.declarations.procedures.at(0)?.keyword.start ?? Infinity
    return source.declarations.sections
      .filter(({ keyword }) => keyword.start > firstProcedureAt)
      .map(({ keyword, block }): Change => {
        const section = { start: keyword.start, end: block.end }
        const edits = [replace(section, ''), insert(firstProcedureAt, `${source.slice(section)}\n`)]
        return { reason: `Moved ${keyword.name} above the procedures`, edits }
      })
  },
}

const BUILT_IN_FROM_CF = lookUpIn({ 'cf:ifelse': 'ifelse', 'cf:ifelse-value': 'ifelse-value' })

export const controlFlowExtension: Rule = {
  olderThan: '6.1',
  changesIn: (scene) => {
    const isStillNeeded = [...scene.vocabulary.mentioned].some(
      (name) => name.startsWith('cf:') && !BUILT_IN_FROM_CF(name),
    )
    const extensions = namesIn(sectionNamed(scene.source.declarations, 'extensions')?.block)
    const unneeded = isStillNeeded ? [] : extensions.filter(({ name }) => name === 'cf')
    return [
      ...renamePrimitives(scene, BUILT_IN_FROM_CF),
      ...unneeded.map((token) => ({
        reason: 'Removed the cf extension, which is now built in',
        edits: [replace(token, '')],
      })),
    ]
  },
}
