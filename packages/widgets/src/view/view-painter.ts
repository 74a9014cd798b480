import type { Point } from '@bale/paint'
import type { ViewSubject } from '@bale/protocol'
import type { Size } from '../layout/boxes.ts'
import type { Scene } from '../scene.ts'
import type { Bitmap } from './bitmap.ts'
import type { Brush } from './brush.ts'
import { Camera, type Following } from './camera.ts'
import { Labels } from './labels.ts'
import { paintLinks, paintPatchLabels, paintTurtles, type Shot } from './paint-agents.ts'
import { PatchLayer } from './patch-layer.ts'
import { locate } from './positions.ts'

const LEAST_FONT_SIZE = 8
const LEAST_HALO_SHARE = 1 / 20

export interface ViewLook extends Size {
  resolution: number
  /** Of labels, when patches have the model's own size. */
  fontSize: number
  fontFamily: string
}

interface Focus extends ViewSubject, Pick<Following, 'radius' | 'fillsRoom'> {
  mode: 'follow' | 'watch'
}

/** Paints a scene's layers in NetLogo's order, with any brush. */
export class ViewPainter {
  private readonly patches = new PatchLayer()
  private patchesVersion = ''

  constructor(readonly scene: Scene) {}

  /** Gives the camera that it used, which maps the pointer back to the world. */
  paint(brush: Brush, look: ViewLook, focus: Focus | undefined = this.focus()): Camera {
    const { mirror: state, overrides, shapes, drawing } = this.scene
    const { geometry } = state
    const agents = overrides.agentsOf(state)
    const subject = focus && locate(state, agents, focus)
    const following = subject && focus.mode === 'follow' ? { ...focus, ...subject } : undefined
    const camera = new Camera(geometry, look, following)
    const fontSize = Math.max(LEAST_FONT_SIZE, (look.fontSize * camera.patchSize) / geometry.patchSize)
    const font = `${fontSize.toFixed(1)}px ${look.fontFamily}`
    const shot: Shot = { state, agents, shapes, camera, brush, labels: new Labels(brush, camera, font) }

    const patchesVersion = [state.patches.version, overrides.version, geometry.width].join()
    if (patchesVersion !== this.patchesVersion) this.patches.update(agents.patches, geometry)
    this.patchesVersion = patchesVersion

    brush.begin({ width: camera.width, height: camera.height, resolution: look.resolution, font })
    tile(shot, this.patches.bitmap)
    paintPatchLabels(shot, this.patches.labelledRows)
    if (drawing.bitmap) tile(shot, drawing.bitmap)
    paintLinks(shot)
    paintTurtles(shot)
    if (subject) paintSpotlight(shot, subject, focus.mode === 'watch')
    brush.end()
    return camera
  }

  private focus(): Focus | undefined {
    const { mirror, ownPerspective } = this.scene
    if (ownPerspective) return ownPerspective
    if (!mirror.subject || mirror.perspective === 'observe') return undefined
    return { ...mirror.subject, mode: mirror.perspective === 'watch' ? 'watch' : 'follow' }
  }
}

/** Lays a bitmap over the whole world, and again across each wrapping edge that is in sight. */
function tile({ state: { geometry }, camera, brush }: Shot, bitmap: Bitmap): void {
  const { width, height } = camera.picture
  const centreX = camera.x(geometry.minPxcor - 0.5) + width / 2
  const centreY = camera.y(geometry.maxPycor + 0.5) + height / 2
  camera.forEachImage(centreX, centreY, Math.max(width, height) / 2, (x, y) => {
    // Whole pixels leave no seam between tiles.
    brush.bitmap(bitmap, { x: Math.round(x - width / 2), y: Math.round(y - height / 2), width, height })
  })
}

function paintSpotlight({ camera, brush }: Shot, subject: Point & { diameter: number }, dimsTheRest: boolean): void {
  const leastDiameter = Math.max(camera.width, camera.height) * LEAST_HALO_SHARE
  const radius = Math.max(subject.diameter * camera.patchSize, leastDiameter) / 2
  const centres: Point[] = []
  camera.forEachImage(camera.x(subject.x), camera.y(subject.y), radius, (x, y) => centres.push({ x, y }))
  brush.spotlight({ centres, radius, dimsTheRest })
}
