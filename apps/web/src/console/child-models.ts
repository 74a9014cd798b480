import type { Widget } from '@bale/model'
import type { ChildState, ChildUpdate } from '@bale/protocol'
import { Scene } from '@bale/widgets'

/** A model that the room's model has opened, and has on show. */
export interface ChildModel {
  id: number
  widgets: Widget[]
  scene: Scene
  state: ChildState
}

/** Gives the same array if only views and plots have changed, since those go straight to their painters. */
export function withChildUpdates(models: ChildModel[], updates: readonly ChildUpdate[] = []): ChildModel[] {
  const byId = new Map(models.map((model) => [model.id, model]))
  for (const { id, opened, closed, state, frame } of updates) {
    const known = opened ? { id, widgets: opened.widgets, scene: new Scene(opened.shapes, 'widget') } : byId.get(id)
    if (closed) byId.delete(id)
    if (known && frame) known.scene.applyFrame(frame)
    if (known && state) byId.set(id, { ...known, state })
  }
  return updates.some(({ closed, state }) => closed ?? state) ? [...byId.values()] : models
}
