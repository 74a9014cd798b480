import { type AgentVariable, type Program } from '@bale/lang'
import { encodeBase64 } from '@bale/model'
import { javaDoubleText } from '../math/number-text.ts'
import type { Output } from '../output.ts'
import type { Runtime } from '../runtime.ts'
import { exportMarks } from '../space/drawing-section.ts'
import { compareStrings } from '../values/order.ts'
import { PATCH, type Agent } from '../world/agent.ts'
import { getVariable, ownsVariable } from '../world/variables.ts'
import type { Perspective, World } from '../world/world.ts'
import { exportHeading, plainCell, plainRow, valueCell, valueRow } from './csv.ts'
import { plotBlock } from './plot-block.ts'

/** In the order of their numbers in an export. */
export const PERSPECTIVES: readonly Perspective[] = ['observe', 'ride', 'follow', 'watch']

export const OUTPUT_CELL_LENGTH = 10_000

export function exportWorld(runtime: Runtime): string {
  const { world, plots, output, extensions } = runtime
  extensions.beginExport()
  const sections = [
    exportHeading(runtime, 'world'),
    [plainCell('RANDOM STATE'), plainCell(world.mainRandom.toText()), ''],
    globalsSection(world),
    agentSection(world, 'TURTLES', 'turtle', world.turtles.members()),
    agentSection(world, 'PATCHES', 'patch', world.patches.members()),
    agentSection(world, 'LINKS', 'link', world.links.members()),
    drawingSection(runtime),
    outputSection(output),
    [plainCell('PLOTS'), plainCell(plots.currentPlot?.name ?? '')],
    ...plots.all.flatMap((plot) => [plotBlock(plot), ['']]),
    [plainCell('EXTENSIONS'), '', ...extensions.finishExport()],
  ]
  return sections.map((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : '')).join('')
}

function globalsSection(world: World): string[] {
  const { minPxcor, maxPxcor, minPycor, maxPycor, minPzcor, maxPzcor } = world.topology
  const { directed } = world.links
  const fixed = {
    'min-pxcor': minPxcor,
    'max-pxcor': maxPxcor,
    'min-pycor': minPycor,
    'max-pycor': maxPycor,
    ...(world.is3d && { 'min-pzcor': minPzcor, 'max-pzcor': maxPzcor }),
    perspective: PERSPECTIVES.indexOf(world.perspective),
    subject: world.subject,
    nextIndex: world.nextWho,
    'directed-links': directed === null ? 'NEITHER' : directed ? 'DIRECTED' : 'UNDIRECTED',
    ticks: world.ticks,
  }
  const globals = world.program.variables.observer.toSorted((a, b) =>
    compareStrings(a.name.toUpperCase(), b.name.toUpperCase()),
  )
  return [
    plainCell('GLOBALS'),
    plainRow([...Object.keys(fixed), ...globals.map((global) => global.name)]) +
      (world.is3d && globals.length === 0 ? ',' : ''),
    valueRow([...Object.values(fixed), ...globals.map((global) => getVariable(world, world.observer, global))]),
    '',
  ]
}

/** The built-in variables, the kind's own, then each breed's in the order of the breeds, a shared one once. */
export function exportedVariables(program: Program, kind: 'turtle' | 'patch' | 'link'): AgentVariable[] {
  const declared = program.variables[kind]
  const breeds = { turtle: program.turtleBreeds, patch: [], link: program.linkBreeds }[kind]
  const ofBreeds = breeds.flatMap((breed) =>
    breed.owns.map((name) => declared.find((variable) => variable.name === name && variable.breeds.includes(breed))!),
  )
  const builtIns = program.dialect.variableNames[kind].map((name) => program.dialect.variables.get(name)!)
  return [...builtIns, ...declared.filter((variable) => variable.breeds.length === 0), ...new Set(ofBreeds)]
}

function agentSection(
  world: World,
  title: string,
  kind: 'turtle' | 'patch' | 'link',
  agents: readonly Agent[],
): string[] {
  const variables = exportedVariables(world.program, kind)
  const cell = (agent: Agent, variable: AgentVariable): string =>
    agent.kind === PATCH || ownsVariable(agent, variable) ? valueCell(getVariable(world, agent, variable)) : ''
  const rows = agents.map((agent) => variables.map((variable) => cell(agent, variable)).join(','))
  return [plainCell(title), plainRow(variables.map((variable) => variable.name)), ...rows, '']
}

function drawingSection({ world, host }: Runtime): string[] {
  if (world.space) return exportMarks(world.space.drawing.marks)
  if (!world.drawing.isMarked) return ['']
  const picture = `data:image/png;base64,${encodeBase64(host.graphics.drawingPng())}`
  return [...['DRAWING', javaDoubleText(world.patchSize), picture].map(plainCell), '']
}

/** Long text is cut up, so that a spreadsheet can hold it. */
function outputSection({ hasWidget, text }: Output): string[] {
  if (!hasWidget) return []
  const lines = [plainCell('OUTPUT')]
  for (let start = 0; start < text.length; start += 2 * OUTPUT_CELL_LENGTH) {
    const first = text.slice(start, start + OUTPUT_CELL_LENGTH)
    const second = text.slice(start + OUTPUT_CELL_LENGTH, start + 2 * OUTPUT_CELL_LENGTH)
    lines.push(valueCell(second ? `${first},${second}` : first))
  }
  return lines
}
