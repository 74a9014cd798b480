/** The REST API of accounts and the Commons, as `@bale/protocol/api`. Every failure replies with `ApiError`. */
import { accountEndpoints } from './accounts.ts'
import { communityEndpoints } from './community.ts'
import { groupEndpoints } from './groups.ts'
import { modelEndpoints } from './models.ts'
import { versionEndpoints } from './versions.ts'

export type { Account, ApiToken, Profile } from './accounts.ts'
export type { Attachment, ModelComment } from './community.ts'
export * from './endpoint.ts'
export * from './fields.ts'
export type { Group, GroupRole, GroupSummary } from './groups.ts'
export {
  type Audience,
  type CommonsModel,
  LICENSES,
  type ModelCard,
  type ModelSearch,
  type Relative,
} from './models.ts'
export type {
  FileChange,
  Hunk,
  RoomOrigin,
  Version,
  VersionDiff,
  VersionProblem,
  VersionRef,
  VersionSummary,
  WidgetChange,
} from './versions.ts'

export const api = {
  ...accountEndpoints,
  ...groupEndpoints,
  ...modelEndpoints,
  ...versionEndpoints,
  ...communityEndpoints,
}

/** The page that a reset link opens. The token rides in the fragment, which browsers never send or log. */
export function passwordResetPage(token: string): string {
  return `/reset-password#${token}`
}
