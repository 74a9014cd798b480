import '@bale/widgets/theme.css'
import { lazy, StrictMode, Suspense } from 'react'
import { createRoot } from 'react-dom/client'
import { Waiting } from './common/waiting.tsx'
import { HomePage } from './home/home-page.tsx'

const ConsolePage = lazy(() => import('./console/console-page.tsx'))

const roomCode = /^\/host\/([^/]+)/.exec(location.pathname)?.[1]

createRoot(document.getElementById('page')!).render(
  <StrictMode>
    <Suspense fallback={<Waiting>Opening the room…</Waiting>}>
      {roomCode ? <ConsolePage code={roomCode} secret={location.hash.slice(1)} /> : <HomePage />}
    </Suspense>
  </StrictMode>,
)
