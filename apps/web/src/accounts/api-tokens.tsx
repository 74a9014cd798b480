import { api, API_LIMITS, type ApiToken } from '@bale/protocol/api'
import { type ReactNode, useState } from 'react'
import { perform, useApi } from '../common/api.ts'
import { CopyBox } from '../common/copy-box.tsx'
import { TextField } from '../common/fields.tsx'
import { DialogButton } from '../common/form-dialog.tsx'
import { Loaded } from '../common/loaded.tsx'
import { fieldText } from '../common/modal.tsx'
import { Section } from '../common/page.tsx'
import { When } from '../common/when.tsx'

export function ApiTokens(): ReactNode {
  const [made, setMade] = useState<{ id: string; token: string }>()
  const create = (fields: FormData): Promise<void> =>
    perform(api.createToken, { body: { name: fieldText(fields, 'name') } }).then(setMade)

  const hint = (
    <>
      A script sends one as <code>Authorization: Bearer TOKEN</code> to use the <a href="/api/openapi.json">REST API</a>{' '}
      as you.
    </>
  )
  const createButton = (
    <DialogButton label="New token" title="New API token" action="Create token" onSubmit={create}>
      <TextField label="What is it for?" name="name" required maxLength={API_LIMITS.nameLength} />
    </DialogButton>
  )
  return (
    <Section title="API tokens" hint={hint} actions={createButton}>
      <Loaded query={useApi(api.tokens)} what="your tokens">
        {(tokens) =>
          tokens.length > 0 && (
            <ul className="ruled-list">
              {tokens.map((token) => (
                <TokenRow key={token.id} token={token} secret={token.id === made?.id ? made.token : undefined} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  )
}

function TokenRow({ token, secret }: { token: ApiToken; secret?: string }): ReactNode {
  return (
    <li className="stack tight">
      <div className="row spread">
        <div>
          <strong>{token.name}</strong>
          <p className="soft small">
            Made <When time={token.createdAt} /> · Last used{' '}
            {token.lastUsedAt ? <When time={token.lastUsedAt} /> : 'never'}
          </p>
        </div>
        <DialogButton
          label="Revoke"
          className="compact danger"
          title={`Revoke “${token.name}”?`}
          action="Revoke token"
          danger
          onSubmit={() => perform(api.deleteToken, { params: { id: token.id } })}
        >
          <p>Scripts that use it stop working at once.</p>
        </DialogButton>
      </div>
      {secret && (
        <>
          <CopyBox label="New token" text={secret} />
          <p className="small" role="status">
            Copy it now: it is not shown again.
          </p>
        </>
      )}
    </li>
  )
}
