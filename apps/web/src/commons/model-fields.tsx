import { api, API_LIMITS, type Audience, type CommonsModel, LICENSES } from '@bale/protocol/api'
import { type ReactNode, useId, useState } from 'react'
import { useApi } from '../common/api.ts'
import { type Choice, Choices, SelectField, TextArea, TextField } from '../common/fields.tsx'
import { fieldText } from '../common/modal.tsx'

export interface Sharing {
  visibility: Audience
  changeability: Audience
  groupId: string | undefined
}

const WIDEST_FIRST: Audience[] = ['public', 'group', 'private']

const AUDIENCE_NAMES: Record<Audience, string> = { public: 'Everyone', group: 'A group', private: 'Only me' }

/** Reads the fields of `DetailFields`. */
export function detailsOf(fields: FormData): Pick<CommonsModel, 'title' | 'description' | 'license'> {
  const [title, description, license] = ['title', 'description', 'license'].map((name) => fieldText(fields, name))
  return { title, description, license }
}

/** Reads the fields of `SharingFields`. */
export function sharingOf(fields: FormData): Sharing {
  return {
    visibility: fieldText(fields, 'visibility') as Audience,
    changeability: fieldText(fields, 'changeability') as Audience,
    groupId: fieldText(fields, 'groupId') || undefined,
  }
}

export function TitleField({ suggested }: { suggested: string }): ReactNode {
  const [typed, setTyped] = useState<string>()
  return (
    <TextField
      label="Title"
      name="title"
      required
      maxLength={API_LIMITS.titleLength}
      value={typed ?? suggested.slice(0, API_LIMITS.titleLength)}
      onChange={({ target }) => setTyped(target.value)}
    />
  )
}

export function MessageField({ label = 'What did you change?' }: { label?: string }): ReactNode {
  return <TextField label={label} hint="Shown in the history." name="message" maxLength={API_LIMITS.messageLength} />
}

export function DetailFields({ title, description, license }: Partial<CommonsModel> & { title: string }): ReactNode {
  const listId = useId()
  return (
    <>
      <TitleField suggested={title} />
      <TextArea
        label="Description"
        hint="If you leave it empty, the start of the Info tab stands in."
        name="description"
        rows={2}
        maxLength={API_LIMITS.descriptionLength}
        defaultValue={description}
      />
      <TextField
        label="Licence"
        hint="What others may do with it. Pick one from the list, or name another."
        name="license"
        list={listId}
        maxLength={API_LIMITS.titleLength}
        defaultValue={license}
      />
      <datalist id={listId}>
        {LICENSES.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
    </>
  )
}

type SharingDefaults = Partial<Pick<CommonsModel, 'visibility' | 'changeability' | 'group'>>

export function SharingFields({ group, ...defaults }: SharingDefaults): ReactNode {
  const [visibility, setVisibility] = useState(defaults.visibility ?? 'public')
  const [wanted, setWanted] = useState(defaults.changeability ?? 'private')
  const mine = useApi(api.groups).data
  const joined = mine?.filter(({ role }) => role !== 'invited') ?? []
  const groups = group ? [group, ...joined.filter(({ id }) => id !== group.id)] : joined

  // Nobody can change a model that they cannot see.
  const isTooWide = (audience: Audience): boolean => WIDEST_FIRST.indexOf(audience) < WIDEST_FIRST.indexOf(visibility)
  const changeability = isTooWide(wanted) ? visibility : wanted
  const audiences = WIDEST_FIRST.map((value): Choice<Audience> => ({
    value,
    label: AUDIENCE_NAMES[value],
    disabled: value === 'group' && groups.length === 0,
  }))

  return (
    <>
      <div className="field-columns">
        <Choices
          legend="Who can see and fork it?"
          name="visibility"
          choices={audiences}
          value={visibility}
          onChange={setVisibility}
        />
        <Choices
          legend="Who can save new versions?"
          name="changeability"
          choices={audiences.map((choice) => ({ ...choice, disabled: choice.disabled || isTooWide(choice.value) }))}
          value={changeability}
          onChange={setWanted}
        />
      </div>
      {mine && groups.length === 0 && (
        <p className="soft small">To share with a group, first make one under My groups.</p>
      )}
      {[visibility, changeability].includes('group') && (
        <SelectField label="Group" name="groupId" required defaultValue={group?.id}>
          {groups.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
    </>
  )
}
