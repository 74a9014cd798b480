/** The NetLogo whose language Bale runs. */
export const CURRENT_VERSION = 'NetLogo 6.4.0'

export function is3dVersion(version: string): boolean {
  return /\b3-?D\b/.test(version)
}

/** Pre-releases in the order they come out; a release follows them all. */
const STAGES = ['preview', 'pre', 'm', 'alpha', 'beta', 'rc']

/** Major, minor, patch, stage and the stage's number; null if the text holds no version number. */
function rankOf(version: string): number[] | null {
  const match = /(\d+)\.(\d+)(?:\.(\d+))?[- ]?([a-z]+)?(\d+)?/i.exec(version.slice(0, 100))
  if (!match) return null
  const [, major, minor, patch = '0', stageName = '', stageNumber = '0'] = match
  const stage = STAGES.indexOf(stageName.toLowerCase())
  return [Number(major), Number(minor), Number(patch), stage === -1 ? STAGES.length : stage, Number(stageNumber)]
}

/** Whether `version` came out before `other`, such as `6.0-RC1`. An unreadable version counts as current. */
export function isOlderThan(version: string, other: string): boolean {
  const [rank, otherRank] = [rankOf(version), rankOf(other)]
  if (!rank || !otherRank) return false
  const differsAt = rank.findIndex((part, index) => part !== otherRank[index])
  return differsAt !== -1 && rank[differsAt] < otherRank[differsAt]
}

export function currentVersion(is3d: boolean): string {
  return is3d ? CURRENT_VERSION.replace(' ', ' 3D ') : CURRENT_VERSION
}

/** NetLogo 6 will not run a file that says it is from NetLogo 7. */
export function versionForNlogo(version: string): string {
  return isOlderThan('6.5', version) ? currentVersion(is3dVersion(version)) : version
}
