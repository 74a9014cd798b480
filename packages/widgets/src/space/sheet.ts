import { type Box3, CanvasTexture, DoubleSide, Mesh, MeshBasicMaterial, NearestFilter, PlaneGeometry } from 'three'
import type { Bitmap } from '../view/bitmap.ts'

/** A bitmap laid over a 2D world: its patches, or its drawing. */
export class Sheet extends Mesh<PlaneGeometry, MeshBasicMaterial> {
  private shown?: { bitmap: Bitmap; version: number; size: string }

  constructor(isSeeThrough: boolean) {
    // Sheets and their outline lie in one plane. Each is pushed back from the camera, the lower one more.
    const behind = isSeeThrough ? 1 : 2
    const offset = { polygonOffset: true, polygonOffsetFactor: behind, polygonOffsetUnits: 4 * behind }
    super(new PlaneGeometry(), new MeshBasicMaterial({ side: DoubleSide, transparent: isSeeThrough, ...offset }))
    this.renderOrder = -1
  }

  show(bitmap: Bitmap | undefined, bounds: Box3): void {
    this.visible = bitmap !== undefined
    if (!bitmap) return
    bounds.getCenter(this.position)
    bounds.getSize(this.scale).setZ(1)
    const { material, shown } = this
    const size = `${bitmap.canvas.width} ${bitmap.canvas.height}`
    if (material.map && shown?.bitmap === bitmap && shown.size === size) {
      if (shown.version !== bitmap.version) material.map.needsUpdate = true
    } else {
      material.map?.dispose()
      material.map = new CanvasTexture(bitmap.canvas)
      material.map.anisotropy = bitmap.smooth ? 4 : 1
      if (!bitmap.smooth) material.map.magFilter = NearestFilter
      material.needsUpdate = true
    }
    this.shown = { bitmap, version: bitmap.version, size }
  }
}
