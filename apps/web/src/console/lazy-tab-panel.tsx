import { type ComponentProps, type ReactNode, Suspense, useState } from 'react'
import { Waiting } from '../common/waiting.tsx'
import { TabPanel } from './tabs.tsx'

/** Its content is fetched on the first visit and then kept, so that an editor keeps its cursor and its undo steps. */
export function LazyTabPanel({ tab, selected, children }: ComponentProps<typeof TabPanel>): ReactNode {
  const [wasVisited, setVisited] = useState(false)
  if (tab === selected && !wasVisited) setVisited(true)
  return (
    <TabPanel tab={tab} selected={selected}>
      <Suspense fallback={<Waiting>Fetching…</Waiting>}>{wasVisited && children}</Suspense>
    </TabPanel>
  )
}
