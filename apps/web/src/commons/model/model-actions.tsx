import { api, type CommonsModel, urlOf } from '@bale/protocol/api'
import { Download, GitFork, Star } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link, useNavigate } from 'react-router'
import { useSignInPath, useUser } from '../../accounts/session.ts'
import { ActionButton } from '../../common/action-button.tsx'
import { call, perform } from '../../common/api.ts'
import { DialogButton } from '../../common/form-dialog.tsx'
import { LinkMenu } from '../../common/link-menu.tsx'
import { fieldText } from '../../common/modal.tsx'
import { paths } from '../../site/paths.ts'
import { MessageField, SharingFields, sharingOf, TitleField } from '../model-fields.tsx'
import type { ShownModel } from './shown-model.ts'

/** Stands in for a button that needs an account. */
function SignInLink({ children }: { children: ReactNode }): ReactNode {
  return (
    <Link className="button" to={useSignInPath()}>
      {children}
    </Link>
  )
}

export function ForkButton({ model, number }: ShownModel): ReactNode {
  const navigate = useNavigate()
  const label = (
    <>
      <GitFork aria-hidden /> Fork
    </>
  )

  async function fork(fields: FormData): Promise<void> {
    const [title, message] = [fieldText(fields, 'title'), fieldText(fields, 'message')]
    const body = { title, message, version: number, ...sharingOf(fields) }
    const { id } = await call(api.fork, { params: { id: model.id }, body })
    await navigate(paths.model(id))
  }

  if (!useUser()) return <SignInLink>{label}</SignInLink>
  return (
    <DialogButton label={label} title={`Fork version ${number}`} action="Create fork" onSubmit={fork}>
      <p className="soft">A fork is your own copy. The original stays as it is.</p>
      <TitleField suggested={model.title} />
      <MessageField label="What is it for?" />
      <SharingFields visibility={model.visibility === 'public' ? 'public' : 'private'} />
    </DialogButton>
  )
}

export function DownloadMenu({ model, number }: ShownModel): ReactNode {
  const params = { id: model.id, n: number }
  const label = (
    <>
      <Download aria-hidden /> Download
    </>
  )
  return (
    <LinkMenu label={label}>
      <a href={urlOf(api.uploadedFile, { params })} download>
        The file as uploaded <small>Version {number}, byte for byte</small>
      </a>
      <a href={urlOf(api.versionZip, { params })} download>
        A zip <small>The model with its includes and data</small>
      </a>
    </LinkMenu>
  )
}

export function RecommendButton({ model }: { model: CommonsModel }): ReactNode {
  const icon = <Star aria-hidden fill={model.recommended ? 'currentcolor' : 'none'} />
  const label = <>Recommend {model.recommendations > 0 && <span className="soft">{model.recommendations}</span>}</>
  if (!useUser()) {
    return (
      <SignInLink>
        {icon} {label}
      </SignInLink>
    )
  }
  const toggle = (): Promise<void> =>
    perform(model.recommended ? api.unrecommend : api.recommend, { params: { id: model.id } })
  return (
    <ActionButton className="recommend-button" icon={icon} aria-pressed={model.recommended} onAct={toggle}>
      {label}
    </ActionButton>
  )
}
