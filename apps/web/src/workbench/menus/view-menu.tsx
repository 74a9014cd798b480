import type { ViewWidget } from '@bale/model'
import { lazy, type ReactNode } from 'react'
import { loadStore } from '../store/load-store.ts'
import type { DeskProps } from '../use-desk.ts'
import { CheckItem, Item, Menu, RadioItems, Separator } from './menu.tsx'

const WorldSettings = lazy(() => import('../dialogs/world-settings.tsx'))

const UPDATE_MODES = { continuous: 'Update continuously', ticks: 'Update on ticks' }
const ZOOMS = [0.5, 0.67, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3]

export function ViewMenu({ room, connection, desk }: DeskProps): ReactNode {
  const updateMode = room.widgets.find((widget) => widget.type === 'view')?.updateMode ?? 'continuous'
  const larger = ZOOMS.find((zoom) => zoom > (desk.zoom ?? 1))
  const smaller = ZOOMS.findLast((zoom) => zoom < (desk.zoom ?? 1))

  async function setUpdateMode(mode: ViewWidget['updateMode']): Promise<void> {
    const store = await loadStore(connection)
    const { widgets } = store.getState().model
    await store.edit({ widgets: widgets.map((each) => (each.type === 'view' ? { ...each, updateMode: mode } : each)) })
  }

  return (
    <Menu label="View">
      <CheckItem checked={room.viewUpdates} onChange={(on) => connection.send({ type: 'view-updates', on })}>
        View updates
      </CheckItem>
      <Separator />
      <RadioItems label="Update mode" labels={UPDATE_MODES} value={updateMode} onChange={setUpdateMode} />
      <Separator />
      <Item onSelect={() => desk.openTool(WorldSettings)}>World settings…</Item>
      <Separator />
      <Item repeats disabled={!larger} onSelect={() => desk.setZoom(larger ?? null)}>
        Zoom in
      </Item>
      <Item repeats disabled={!smaller} onSelect={() => desk.setZoom(smaller ?? null)}>
        Zoom out
      </Item>
      <Item aside={desk.zoom ? `now ${Math.round(desk.zoom * 100)}%` : ''} onSelect={() => desk.setZoom(1)}>
        Actual size
      </Item>
      <CheckItem checked={desk.zoom === null} onChange={(fits) => desk.setZoom(fits ? null : 1)}>
        Fit to the window
      </CheckItem>
    </Menu>
  )
}
