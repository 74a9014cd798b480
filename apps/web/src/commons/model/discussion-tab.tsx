import { api } from '@bale/protocol/api'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useSignInPath, useUser } from '../../accounts/session.ts'
import { perform, useApi } from '../../common/api.ts'
import { Empty } from '../../common/empty.tsx'
import { Loaded } from '../../common/loaded.tsx'
import { CommentForm, Thread } from './comment-thread.tsx'
import { useShownModel } from './shown-model.ts'

export default function DiscussionTab(): ReactNode {
  const { model } = useShownModel()
  const params = { id: model.id }
  const signInPath = useSignInPath()
  return (
    <div className="stack model-form">
      <Loaded query={useApi(api.comments, { params })} what="the discussion">
        {(comments) =>
          comments.length === 0 ? (
            <Empty title="No comments yet">Ask a question, or tell how it went in your class.</Empty>
          ) : (
            comments
              .filter(({ parentId }) => parentId === null)
              .map((comment) => (
                <div key={comment.id} className="card site-section">
                  <Thread model={model} comment={comment} all={comments} />
                </div>
              ))
          )
        }
      </Loaded>
      {useUser() ? (
        <div className="card site-section">
          <CommentForm
            label="Your comment"
            action="Comment"
            onSend={(text) => perform(api.addComment, { params, body: { text } })}
          />
        </div>
      ) : (
        <p>
          <Link to={signInPath}>Sign in</Link> to join the discussion.
        </p>
      )}
    </div>
  )
}
