import { lazy, type ReactNode, Suspense } from 'react'
import { useLocation, useParams } from 'react-router'
import { Waiting } from '../common/waiting.tsx'

const ConsolePage = lazy(() => import('../console/console-page.tsx'))

export function ConsoleRoute(): ReactNode {
  const { code = '' } = useParams()
  const secret = useLocation().hash.slice(1)
  return (
    <Suspense fallback={<Waiting>Opening the room…</Waiting>}>
      <ConsolePage code={code} secret={secret} />
    </Suspense>
  )
}
