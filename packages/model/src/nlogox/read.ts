import { readDiagramXml } from '../diagram/xml.ts'
import { ModelFileError } from '../errors.ts'
import { readExperimentsXml } from '../experiments/read.ts'
import type { Model, Resource, UnknownPart } from '../model.ts'
import { sortedUnknownParts } from '../unknown-parts.ts'
import type { Element } from '../xml/read.ts'
import { isKnownWidget, readWidget } from './read-widgets.ts'
import { readLinkShape, readTurtleShape } from './shapes.ts'

/** Bale's own element, which carries an unknown widget or section of a .nlogo file. NetLogo 7 passes over it. */
export const NLOGO_PART = 'nlogoPart'

const KNOWN_SECTIONS = new Set([
  'code',
  'widgets',
  'info',
  'turtleShapes',
  'linkShapes',
  'previewCommands',
  'systemDynamics',
  'experiments',
  'hubNetClient',
  'resources',
])

export function readNlogox(root: Element): Model {
  if (root.name !== 'model') {
    throw new ModelFileError(`This is not a NetLogo model: it is XML that starts with <${root.name}>, not <model>.`)
  }
  const childrenOf = (section: string): Element[] => root.child(section)?.children ?? []
  const [experimentsXml, diagramXml] = [root.child('experiments'), root.child('systemDynamics')]
  const experiments = experimentsXml ? readExperimentsXml(experimentsXml) : []
  const resources = childrenOf('resources').map(readResource)
  const unknownParts = sortedUnknownParts([
    ...childrenOf('widgets').flatMap((source) => (isKnownWidget(source) ? [] : unknownPart(source, 'widgets'))),
    ...childrenOf('hubNetClient').flatMap((source) =>
      isKnownWidget(source) ? [] : unknownPart(source, 'clientWidgets'),
    ),
    ...root.children.flatMap((source) => (KNOWN_SECTIONS.has(source.name) ? [] : unknownPart(source, 'sections'))),
  ])
  return {
    version: root.string('version'),
    code: root.childText('code'),
    info: root.childText('info'),
    widgets: childrenOf('widgets').flatMap((source) => readWidget(source) ?? []),
    clientWidgets: childrenOf('hubNetClient').flatMap((source) => readWidget(source) ?? []),
    turtleShapes: childrenOf('turtleShapes').map(readTurtleShape),
    linkShapes: childrenOf('linkShapes').map(readLinkShape),
    previewCommands: root.childText('previewCommands'),
    ...(experiments.length > 0 && { experiments }),
    ...(diagramXml && { systemDynamics: readDiagramXml(diagramXml) }),
    ...(root.flag('snapToGrid', false) && { snapToGrid: true }),
    ...(resources.length > 0 && { resources }),
    ...(unknownParts.length > 0 && { unknownParts }),
  }
}

function readResource(source: Element): Resource {
  return { name: source.string('name'), extension: source.optional('extension') ?? '', content: source.text }
}

function unknownPart(source: Element, place: UnknownPart['place']): UnknownPart {
  if (source.name === NLOGO_PART) return { format: 'nlogo', place, text: source.text }
  return { format: 'nlogox', place, text: source.markup }
}
