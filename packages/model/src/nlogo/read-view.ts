import type { Box, ViewWidget, WorldBounds } from '../widgets.ts'
import type { Fields } from './fields.ts'

export function readView(fields: Fields, box: Box, is3d: boolean): ViewWidget {
  const hasDepth = is3d && fields.has(23)
  const updateModeAt = hasDepth ? 25 : 22
  const counterAt = hasDepth ? 26 : 24
  const view: ViewWidget = {
    type: 'view',
    ...box,
    ...readBounds(fields),
    patchSize: fields.number(8, 'patch size'),
    fontSize: fields.integer(10, 'font size', 10),
    wrapX: fields.flag(15, 'horizontal wrapping', true),
    wrapY: fields.flag(16, 'vertical wrapping', true),
    updateMode: fields.integer(updateModeAt, 'update mode', 0) === 0 ? 'continuous' : 'ticks',
    showTickCounter: fields.flag(counterAt, 'tick counter', true),
    tickCounterLabel: fields.has(counterAt + 1) ? fields.optional(counterAt + 1) : 'ticks',
    frameRate: fields.number(counterAt + 2, 'frame rate', 30),
  }
  if (hasDepth) {
    view.depth = {
      minPzcor: fields.integer(22, 'min-pzcor'),
      maxPzcor: fields.integer(23, 'max-pzcor'),
      wrapZ: fields.flag(24, 'depth wrapping', true),
    }
  }
  return view
}

/** A client's view stores only its box, which is the picture itself, and the world's bounds. */
export function readClientView(fields: Fields, box: Box): ViewWidget {
  return clientView(box, readBounds(fields))
}

function clientView(box: Box, bounds: WorldBounds): ViewWidget {
  const columns = Math.max(1, bounds.maxPxcor - bounds.minPxcor + 1)
  return {
    type: 'view',
    ...box,
    ...bounds,
    patchSize: box.width / columns,
    fontSize: 10,
    wrapX: true,
    wrapY: true,
    updateMode: 'continuous',
    showTickCounter: false,
    tickCounterLabel: null,
    frameRate: 30,
  }
}

function readBounds(fields: Fields): WorldBounds {
  if (fields.has(18)) {
    return {
      minPxcor: fields.integer(18, 'min-pxcor'),
      maxPxcor: fields.integer(19, 'max-pxcor'),
      minPycor: fields.integer(20, 'min-pycor'),
      maxPycor: fields.integer(21, 'max-pycor'),
    }
  }
  // The oldest layout holds only the edges of a centred world.
  const maxPxcor = fields.integer(6, 'max-pxcor')
  const maxPycor = fields.integer(7, 'max-pycor')
  return { minPxcor: 0 - maxPxcor, maxPxcor, minPycor: 0 - maxPycor, maxPycor }
}
