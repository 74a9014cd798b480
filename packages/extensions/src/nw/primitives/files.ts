import {
  command,
  decodeText,
  fail,
  normalizeText,
  type AgentSet,
  type CommandBlock,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type Link,
  type Turtle,
} from '@bale/engine/extension'
import { requireBreed } from '../../common/agents.ts'
import { suffixOf, withFile } from '../../common/files.ts'
import { pollOf } from '../../common/poll.ts'
import { exportNetwork } from '../export.ts'
import { dl } from '../formats/dl.ts'
import { gdf } from '../formats/gdf.ts'
import { gexf } from '../formats/gexf.ts'
import { gml } from '../formats/gml.ts'
import { graphml } from '../formats/graphml.ts'
import { matrix } from '../formats/matrix.ts'
import type { Format } from '../formats/network-file.ts'
import { vna } from '../formats/vna.ts'
import { importNetwork } from '../import.ts'
import { NewNetwork } from '../new-network.ts'
import { networkOf, type NwContext, type NwState } from '../scope.ts'

/** The formats that NetLogo leaves to Gephi, whose messages differ from those for GraphML and matrices. */
const BY_SUFFIX = new Map(Object.entries({ dl, gdf, gexf, gml, vna }))
const LOADS = { blockRunBy: 'T', effect: 'runs-code' } as const

function formatOf(path: string, verb: 'load' | 'save'): Format {
  const suffixes = [...BY_SUFFIX.keys()].map((suffix) => `.${suffix}`).join(', ')
  const advice = `Use nw:${verb}-graphml or nw:${verb}-matrix for those formats.`
  return BY_SUFFIX.get(suffixOf(path)) ?? fail(`The name ${path} does not end in one of ${suffixes}. ${advice}`)
}

function load(
  context: NwContext,
  format: Format,
  path: string,
  made: NewNetwork,
  block: CommandBlock | undefined,
): void {
  const isGephis = format !== graphml && format !== matrix
  if (!context.fileExists(path))
    fail(isGephis ? `The file ${path} cannot be found.` : `${path} (No such file or directory)`)
  const file = withFile('read', path, () => format.read(normalizeText(decodeText(context.readFile(path))), made.poll))
  const overruled = importNetwork(context.world, made, file, format.directedByDefault)
  made.ask(block)
  if (!isGephis || overruled.length === 0) return
  fail(
    'The following edges had a directedness different than their assigned breed. They have been given the ' +
      'directedness of their breed. If you wish to ignore this error, wrap this command in a CAREFULLY: ' +
      overruled.map(({ source, target }) => `${source}->${target}`).join(', '),
  )
}

function save(context: NwContext, format: Format, path: string): void {
  const folder = path.replace(/[^/\\]*$/, '')
  if (folder !== '' && !context.fileExists(folder)) fail(`${path} (No such file or directory)`)
  const file = exportNetwork(context.world, networkOf(context), format === graphml ? 'netlogo' : 'common')
  context.writeFile(path, format.write(file, pollOf(context)))
}

/** With no format, the file's name tells it. */
function loader(format: Format | null, what: string): ExtensionPrimitive<NwState> {
  const about = `Makes the turtles and links of ${what}, of these breeds where it names none.`
  return command(
    { ...LOADS, inputs: 'string turtleset linkset command-block?', about },
    (context, path: string, turtles: AgentSet<Turtle>, links: AgentSet<Link>, block?: CommandBlock) => {
      const made = new NewNetwork(context, requireBreed(turtles), requireBreed(links))
      load(context, format ?? formatOf(path, 'load'), path, made, block)
    },
  )
}

function saver(format: Format | null, what: string): ExtensionPrimitive<NwState> {
  return command({ inputs: 'string', about: `Writes the network as ${what}.` }, (context, path: string) =>
    save(context, format ?? formatOf(path, 'save'), path),
  )
}

const ANY_FORMAT = 'a file in the format that its name ends in'

export const filePrimitives: ExtensionPrimitives<NwState> = {
  load: loader(null, ANY_FORMAT),
  save: saver(null, ANY_FORMAT),
  'load-matrix': loader(matrix, 'an adjacency matrix'),
  'save-matrix': saver(matrix, 'an adjacency matrix'),
  'load-graphml': command(
    { ...LOADS, inputs: 'string command-block?', about: 'Makes the turtles and links of a GraphML file.' },
    (context, path: string, block?: CommandBlock) =>
      load(context, graphml, path, new NewNetwork(context, context.world.turtles, context.world.links), block),
  ),
  'save-graphml': saver(graphml, 'a GraphML file'),
  ...Object.fromEntries(
    [...BY_SUFFIX].flatMap(([suffix, format]) => [
      [`load-${suffix}`, loader(format, `a ${suffix.toUpperCase()} file`)],
      [`save-${suffix}`, saver(format, `a ${suffix.toUpperCase()} file`)],
    ]),
  ),
}
