import type { Point } from '@bale/paint'
import type { SpaceState } from '@bale/protocol'
import {
  LinearSRGBColorSpace,
  PerspectiveCamera,
  Plane,
  Raycaster,
  Scene as World,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three'
import type { Scene } from '../scene.ts'
import type { Agents } from '../view/overrides.ts'
import { PatchLayer } from '../view/patch-layer.ts'
import type { ViewLook } from '../view/view-painter.ts'
import { fillBox, fillDrawing, fillLinks, fillPatches, fillTurtles } from './fill-layers.ts'
import { Forms } from './forms.ts'
import { Layer } from './layer.ts'
import { Overlay } from './overlay.ts'
import { boundsOf, poseOf } from './places.ts'
import { type Focus, Rig } from './rig.ts'
import { Sheet } from './sheet.ts'

const GROUND = new Plane(new Vector3(0, 0, 1))

/** Paints a scene in 3D. Each layer is refilled only when its part of the scene has changed. */
export class Stage {
  readonly camera = new PerspectiveCamera()
  readonly rig = new Rig(this.camera)
  readonly overlay = new Overlay(this.camera)

  private readonly renderer = new WebGLRenderer({ antialias: true })
  private readonly world = new World()
  private readonly screen = { viewport: { value: new Vector2() }, near: { value: 0 } }
  private readonly layers = {
    box: new Layer(this.screen),
    patches: new Layer(this.screen),
    drawing: new Layer(this.screen),
    links: new Layer(this.screen),
    turtles: new Layer(this.screen),
  }
  private readonly floor = { patches: new Sheet(false), drawing: new Sheet(true) }
  private floorPatches = { layer: new PatchLayer(), version: '' }
  private cast?: { scene: Scene; space: SpaceState | null; filesVersion: number | undefined; forms: Forms }
  private placement = ''

  /** @throws Error if the browser has no WebGL 2. */
  constructor() {
    this.renderer.outputColorSpace = LinearSRGBColorSpace
    this.world.add(...Object.values(this.layers), ...Object.values(this.floor))
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.domElement
  }

  get problems(): readonly string[] {
    return this.cast?.forms.problems ?? []
  }

  paint(scene: Scene, look: ViewLook): void {
    const { renderer, camera, screen } = this
    const state = scene.mirror
    const agents = scene.overrides.agentsOf(state)
    const subject = scene.ownPerspective ?? (state.subject && { ...state.subject, mode: state.perspective })
    const pose = subject && poseOf(state, agents, subject)
    const focus: Focus | undefined = pose ? { mode: subject.mode, pose } : undefined

    const placement = [state.space?.eye.placements, subject?.mode, subject?.kind, subject?.id].join()
    if (placement !== this.placement) this.rig.reset()
    this.placement = placement
    this.rig.aim(state, focus, look.width / look.height)

    const isInside =
      subject?.kind === 'turtle' && pose && camera.position.distanceTo(pose.position) <= Math.max(1, pose.size)
    this.fill(scene, agents, isInside ? state.rowOf(subject) : -1)
    const viewport = new Vector2(look.width, look.height)
    if (!viewport.equals(screen.viewport.value) || renderer.getPixelRatio() !== look.resolution) {
      renderer.setDrawingBufferSize(look.width, look.height, look.resolution)
    }
    screen.viewport.value = viewport
    screen.near.value = camera.near
    renderer.render(this.world, camera)
    this.overlay.paint(state, agents, isInside ? undefined : focus?.pose, look)
  }

  /** Where a point of the picture is on the plane of a 2D world, unless it is in the sky. */
  groundAt({ x, y }: Point): Point | null {
    const { width, height } = this.screen.viewport.value
    const caster = new Raycaster()
    caster.setFromCamera(new Vector2((2 * x) / width - 1, 1 - (2 * y) / height), this.camera)
    return caster.ray.intersectPlane(GROUND, new Vector3())
  }

  /** A page may have only a few contexts, so this one is given back at once. */
  destroy(): void {
    this.renderer.dispose()
    this.renderer.forceContextLoss()
  }

  private fill(scene: Scene, agents: Agents, unseenRow: number): void {
    const { layers, floor } = this
    const { mirror: state, overrides } = scene
    const { space, geometry } = state
    const forms = this.formsOf(scene)
    const bounds = boundsOf(state)
    const shape = [...bounds.min, ...bounds.max, geometry.wrapX, geometry.wrapY]
    const turtlesVersion = [state.turtles.version, space?.poses.version, overrides.version]
    layers.box.show(shape, (layer) => fillBox(layer, bounds))
    layers.links.show([shape, turtlesVersion, state.links.version], (layer) => fillLinks(layer, state, agents))
    layers.turtles.show([turtlesVersion, unseenRow], (layer) => fillTurtles(layer, state, agents, forms, unseenRow))
    layers.patches.show([shape, space?.cells.version], (layer) => space && fillPatches(layer, state, space))
    const drawingVersion = [space?.lines.version, space?.turtleStamps.version, space?.linkStamps.version]
    layers.drawing.show(drawingVersion, (layer) => space && fillDrawing(layer, space, forms))

    const { floorPatches } = this
    const version = [shape, state.patches.version, overrides.version].join()
    if (!space && version !== floorPatches.version) floorPatches.layer.update(agents.patches, geometry)
    floorPatches.version = version
    floor.patches.show(space ? undefined : floorPatches.layer.bitmap, bounds)
    floor.drawing.show(space ? undefined : scene.drawing.bitmap, bounds)
  }

  /** A new scene, depth or file of shapes starts everything afresh, since versions count only within one. */
  private formsOf(scene: Scene): Forms {
    const { space } = scene.mirror
    const filesVersion = space?.shapeFiles.version
    const { cast } = this
    if (cast?.scene === scene && cast.space === space && cast.filesVersion === filesVersion) return cast.forms
    for (const layer of Object.values(this.layers)) layer.release()
    this.floorPatches.version = ''
    this.cast = { scene, space, filesVersion, forms: new Forms(scene.shapes, space) }
    return this.cast.forms
  }
}
