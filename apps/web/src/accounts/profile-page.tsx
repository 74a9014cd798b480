import { api, type Profile } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { useApi } from '../common/api.ts'
import { Empty } from '../common/empty.tsx'
import { Filter } from '../common/filter.tsx'
import { LoadedPage } from '../common/loaded-page.tsx'
import { Page } from '../common/page.tsx'
import { useAddressFields } from '../common/use-address-fields.ts'
import { When } from '../common/when.tsx'
import { ModelFinder } from '../commons/browse/model-finder.tsx'
import { UploadLink } from '../commons/upload/upload-link.tsx'
import { paths } from '../site/paths.ts'
import { useUser } from './session.ts'

export default function ProfilePage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <LoadedPage query={useApi(api.profile, { params: { id } })} noun="person">
      {(profile) => <ProfileOf profile={profile} />}
    </LoadedPage>
  )
}

function ProfileOf({ profile }: { profile: Profile }): ReactNode {
  const isMe = useUser()?.id === profile.id
  const [search, setFields] = useAddressFields()
  const showsRecommended = search.has('recommended')

  const lead = (
    <>
      Joined <When time={profile.createdAt} />
    </>
  )
  const actions = isMe && (
    <>
      <Link className="button" to={paths.account}>
        Edit profile
      </Link>
      <UploadLink />
    </>
  )
  const whose = (
    <Filter
      label="Whose models"
      options={[
        ['', isMe ? 'My own' : 'Their own'],
        ['yes', `Recommended by ${isMe ? 'me' : 'them'}`],
      ]}
      value={showsRecommended ? 'yes' : ''}
      onChange={(recommended) => setFields({ recommended })}
    />
  )
  const empty = (
    <Empty title="No models here yet">
      {isMe && !showsRecommended ? 'Upload one, or fork one from the ' : 'There are others in the '}
      <Link to={paths.models}>Commons</Link>.
    </Empty>
  )
  return (
    <Page title={profile.name} lead={lead} actions={actions}>
      {profile.bio && <p className="users-text">{profile.bio}</p>}
      <ModelFinder
        within={showsRecommended ? { recommendedBy: profile.id } : { author: profile.id }}
        filters={whose}
        empty={empty}
      />
    </Page>
  )
}
