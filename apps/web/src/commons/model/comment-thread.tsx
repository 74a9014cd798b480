import { api, API_LIMITS, type CommonsModel, type ModelComment } from '@bale/protocol/api'
import { type ReactNode, useState } from 'react'
import { Avatar, PersonLink } from '../../accounts/person.tsx'
import { useUser } from '../../accounts/session.ts'
import { ActionButton } from '../../common/action-button.tsx'
import { perform } from '../../common/api.ts'
import { Badge } from '../../common/badge.tsx'
import { TextArea } from '../../common/fields.tsx'
import { DialogButton } from '../../common/form-dialog.tsx'
import { Form } from '../../common/form.tsx'
import { fieldText } from '../../common/modal.tsx'
import { When } from '../../common/when.tsx'

type Writing = 'reply' | 'edit' | null

interface CommentProps {
  model: CommonsModel
  comment: ModelComment
}

/** A comment, and under it the replies to it. */
export function Thread({ model, comment, all }: CommentProps & { all: ModelComment[] }): ReactNode {
  const [writing, setWriting] = useState<Writing>(null)
  const { id, author, state, text } = comment
  const replies = all.filter(({ parentId }) => parentId === id)
  const stop = (): void => setWriting(null)

  const edit = (edited: string): Promise<void> =>
    perform(api.editComment, { params: { id: model.id, commentId: id }, body: { text: edited } }).then(stop)
  const reply = (answer: string): Promise<void> =>
    perform(api.addComment, { params: { id: model.id }, body: { text: answer, parentId: id } }).then(stop)

  return (
    <div className="stack tight">
      <article className="stack tight">
        <header className="row small">
          {author && <Avatar person={author} />}
          <PersonLink person={author} />
          {author && author.id === model.owner?.id && <Badge>Owner</Badge>}
          <span className="soft">
            <When time={comment.createdAt} />
            {comment.editedAt && ' · edited'}
          </span>
          {state === 'hidden' && <Badge tone="bad">Hidden by an admin</Badge>}
        </header>
        {writing === 'edit' ? (
          <CommentForm label="Edit your comment" action="Save" text={text} onSend={edit} onCancel={stop} />
        ) : (
          <p className={text ? 'users-text' : 'soft'}>{text || `This comment was ${state}.`}</p>
        )}
        {writing === 'reply' && <CommentForm label="Your reply" action="Send reply" onSend={reply} onCancel={stop} />}
        {!writing && state !== 'deleted' && <CommentButtons model={model} comment={comment} onWrite={setWriting} />}
      </article>
      {replies.length > 0 && (
        <div className="stack replies">
          {replies.map((each) => (
            <Thread key={each.id} model={model} comment={each} all={all} />
          ))}
        </div>
      )}
    </div>
  )
}

function CommentButtons({ model, comment, onWrite }: CommentProps & { onWrite: (what: Writing) => void }): ReactNode {
  const user = useUser()
  if (!user) return null
  const params = { id: model.id, commentId: comment.id }
  const isMine = comment.author?.id === user.id
  const isHidden = comment.state === 'hidden'
  return (
    <div className="row comment-buttons">
      <button className="button quiet compact" onClick={() => onWrite('reply')}>
        Reply
      </button>
      {isMine && (
        <button className="button quiet compact" onClick={() => onWrite('edit')}>
          Edit
        </button>
      )}
      {(isMine || model.can.manage) && (
        <DialogButton
          label="Delete"
          className="quiet compact"
          title="Delete this comment?"
          action="Delete comment"
          danger
          onSubmit={() => perform(api.deleteComment, { params })}
        >
          <p>Replies to it stay.</p>
        </DialogButton>
      )}
      {model.can.moderate && (
        <ActionButton
          className="quiet compact"
          onAct={() => perform(api.hideComment, { params, body: { hidden: !isHidden } })}
        >
          {isHidden ? 'Show again' : 'Hide'}
        </ActionButton>
      )}
    </div>
  )
}

interface CommentFormProps {
  label: string
  action: string
  text?: string
  onSend: (text: string) => Promise<unknown>
  onCancel?: () => void
}

export function CommentForm({ label, action, text, onSend, onCancel }: CommentFormProps): ReactNode {
  const cancelButton = onCancel && (
    <button type="button" className="button" onClick={onCancel}>
      Cancel
    </button>
  )
  return (
    <Form action={action} resets otherButtons={cancelButton} onSubmit={(fields) => onSend(fieldText(fields, 'text'))}>
      <TextArea
        label={label}
        name="text"
        required
        maxLength={API_LIMITS.commentLength}
        defaultValue={text}
        autoFocus={Boolean(onCancel)}
      />
    </Form>
  )
}
