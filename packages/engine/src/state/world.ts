import type { AgentVariable } from '@bale/lang'
import type { WorldGeometry } from '../host.ts'
import type { Runtime } from '../runtime.ts'
import type { SpatialMarks } from '../space/drawing.ts'
import type { Eye } from '../space/eye.ts'
import type { ShapeFile } from '../space/shape-files.ts'
import { isAgent } from '../values/value.ts'
import { fieldOf } from '../world/agent.ts'
import { NumberColumn } from '../world/column.ts'
import type { Perspective, World } from '../world/world.ts'
import { fillAgents, keyed, makeAgents, type SavedAgents, saveAgents } from './agents.ts'
import { attempt, type SavedColumn, type SavedValue, type ValueReader, type ValueWriter } from './values.ts'

export interface SavedWorld {
  geometry: WorldGeometry
  ticks: number
  perspective: Perspective
  subject: SavedValue
  isDrawnOn: boolean
  /** In 3D only. */
  space?: { marks: SpatialMarks; eye: Eye; shapeFiles: [string, ShapeFile][] }
  globals: Map<string, SavedValue>
  patches: Map<string, SavedColumn>
  agents: SavedAgents
}

export function saveWorld(world: World, writer: ValueWriter): SavedWorld {
  const { geometry, ticks, perspective, observer, space } = world
  const globalOf = (variable: AgentVariable): SavedValue => writer.write(observer[fieldOf(variable)])
  const patches = new Map<string, SavedColumn>()
  for (const [name, column] of world.columns) {
    const isPlain = column instanceof NumberColumn && column.isAllNumbers
    const valueOf = ({ patchIndex }: { patchIndex: number }) => column.get(patchIndex)
    if (isPlain) writer.reserve(column.numbers.length)
    patches.set(name, isPlain ? column.numbers : writer.column(world.patches.agents, valueOf))
  }
  return {
    geometry,
    ticks,
    perspective,
    subject: writer.write(world.subject),
    isDrawnOn: world.drawing.isMarked,
    ...(space && { space: { marks: space.drawing.marks, eye: space.eye, shapeFiles: [...space.shapeFiles] } }),
    globals: new Map(keyed(world.program.variables.observer).map(([key, variable]) => [key, globalOf(variable)])),
    patches,
    agents: saveAgents(world, writer),
  }
}

export function restoreWorld(runtime: Runtime, saved: SavedWorld, reader: ValueReader): void {
  const { world } = runtime
  restoreGeometry(world, saved.geometry)
  const made = makeAgents(world, saved.agents, reader)
  fillAgents(world, saved.agents, made, reader)

  for (const [name, column] of world.columns) {
    const values = saved.patches.get(name) ?? []
    for (let index = 0; index < values.length; index++) column.set(index, reader.read(values[index]))
  }
  for (const [key, global] of keyed(world.program.variables.observer)) {
    const savedValue = saved.globals.get(key)
    if (savedValue === undefined) continue
    const value = reader.read(savedValue)
    attempt(() => {
      runtime.constraints.get(global)?.check(value)
      world.observer[fieldOf(global)] = value
    })
  }

  const subject = reader.read(saved.subject)
  if (isAgent(subject)) world.setPerspective(saved.perspective, subject)
  world.ticks = saved.ticks
  world.drawing.isMarked = saved.isDrawnOn
  if (!world.space || !saved.space) return
  world.space.drawing.marks = saved.space.marks
  Object.assign(world.space.eye, saved.space.eye)
  for (const [name, file] of saved.space.shapeFiles) world.space.shapeFiles.set(name, file)
}

function restoreGeometry(world: World, geometry: WorldGeometry): void {
  if (!world.hasBounds(geometry)) world.resize(geometry)
  world.setWrapping(geometry)
  world.setPatchSize(geometry.patchSize)
}
