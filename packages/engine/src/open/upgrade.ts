import { convertCode, mayNeedConversion, type OldCode } from '@bale/lang'
import {
  codeSites,
  currentVersion,
  is3dVersion,
  isOlderThan,
  mapCode,
  oldInfoToMarkdown,
  type Model,
  type ValueSet,
  type Widget,
} from '@bale/model'
import { describeChanges } from './describe-changes.ts'
import { distinguishPlotNames } from './plot-names.ts'

/** From an offset in converted code to the same place in the old. `site` indexes `codeSites`; null is the Code tab. */
export type OriginalOffset = (site: number | null, offset: number) => number

export interface Upgrade {
  model: Model
  changes: string[]
  originalOffset: OriginalOffset
}

/** The last release whose changes to the language call for rewriting whatever uses them. */
const LAST_BREAKING_RELEASE = '6.1'

/** Brings a model that an older NetLogo saved up to 6.4. One that needs nothing comes back as it is. */
export function upgradeModel(saved: Model, readInclude: (path: string) => string | null): Upgrade {
  const unchanged: Upgrade = { model: saved, changes: [], originalOffset: (_, offset) => offset }
  const distinctPlots = distinguishPlotNames(saved)
  const sites = codeSites(saved)
  const old: OldCode = {
    code: saved.code,
    snippets: sites.map((site) => site.text),
    interfaceGlobals: interfaceGlobals(saved),
    isOlderThan: (release) => isOlderThan(saved.version, release),
    readInclude,
    plotRenames: distinctPlots?.renames,
  }
  if (!mayNeedConversion(old)) return unchanged

  const { code, snippets, renamed } = convertCode(old)
  const hasOldInfo = old.isOlderThan('4.2-PREVIEW') && saved.info.trim() !== ''
  const changes = [
    ...(distinctPlots?.changes ?? []),
    ...describeChanges(saved.code, code, sites, snippets),
    ...(hasOldInfo ? ['Rewrote the Info tab in Markdown.'] : []),
    ...warnOfMixedLinks(saved),
  ]
  if (changes.length === 0 && renamed.size === 0 && !old.isOlderThan(LAST_BREAKING_RELEASE)) return unchanged

  let siteIndex = 0
  const rewritten = mapCode(distinctPlots?.model ?? saved, () => snippets[siteIndex++].text)
  const model: Model = {
    ...renameVariables(rewritten, renamed),
    version: old.isOlderThan('6.4') ? currentVersion(is3dVersion(saved.version)) : saved.version,
    code: code.text,
    info: hasOldInfo ? oldInfoToMarkdown(saved.info) : saved.info,
    conversion: { fromVersion: saved.version, renamed: [...renamed] },
  }
  const renamedWidgets = old.interfaceGlobals.filter((name) => renamed.has(name.toLowerCase()))
  changes.push(
    ...renamedWidgets.map((name) => `Renamed the variable of the widget "${name}", which is now a primitive.`),
  )
  const originalOffset: OriginalOffset = (site, offset) =>
    (site === null ? code : snippets[site]).originalOffset(offset)
  return { model, changes, originalOffset }
}

export function interfaceGlobals(model: Model): string[] {
  return model.widgets.flatMap((widget) => ('variable' in widget ? widget.variable : []))
}

/** Variables that are declared or named outside any code. */
function renameVariables(model: Model, renamed: Map<string, string>): Model {
  const rename = <Owner extends Widget | ValueSet>(owner: Owner): Owner => {
    const variable = 'variable' in owner ? renamed.get(owner.variable.toLowerCase()) : undefined
    return variable === undefined ? owner : { ...owner, variable }
  }
  const experiments = model.experiments?.map((experiment) => ({
    ...experiment,
    constants: experiment.constants.map(rename),
    subExperiments: experiment.subExperiments.map((valueSets) => valueSets.map(rename)),
  }))
  return { ...model, widgets: model.widgets.map(rename), ...(experiments && { experiments }) }
}

/** No rewrite can tell which meaning the author wanted. */
function warnOfMixedLinks({ version, code }: Model): string[] {
  if (!isOlderThan(version, '6.0-PREVIEW')) return []
  const uncommented = code.replace(/;.*/g, '').toLowerCase()
  const hasBothKinds = /create-\S{1,99}-with\s/.test(uncommented) && /create-\S{1,99}-(to|from)\s/.test(uncommented)
  const usesUnbreeded = /(^|[\s[(])((in-|out-)?link-neighbor(s|\?)|my-(in|out)-links)/.test(uncommented)
  if (!hasBothKinds || !usesUnbreeded) return []
  return [
    'Check the results: this model has both directed and undirected links, and since NetLogo 6.0 ' +
      'link-neighbors, my-out-links and their like count both kinds.',
  ]
}
