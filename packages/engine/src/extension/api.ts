/** All that an extension may use. See docs/writing-extensions.md. */
export { CompileError } from '@bale/lang'
export { decodeBase64, decodeText, encodeBase64, encodeText } from '@bale/model'
export { detectEncoding, formatNumber, normalizeText, parseNumber, quoteForMessage, requireNumber } from '@bale/model'
export { element, ModelFileError as FormatError, readXml, writeXml, type Element, type Markup } from '@bale/model'
export { hsbToRgb, nearestColorNumber, rgbToHsb, toRgba, wrapColor } from '@bale/paint'
export { constants as namedConstants } from '@bale/lang'
export type { Browser, BrowserMessage, BrowserReply } from '../browser.ts'
export { RuntimeError } from '../errors.ts'
export type { Color, DecodedImage, DrawingMark, ImageFormat, Question, WorldGeometry } from '../host.ts'
export { limits, requireWithinLimit } from '../limits.ts'
export { javaDoubleText } from '../math/number-text.ts'
export * as strictMath from '../math/strict-math.ts'
export type { RandomGenerator } from '../random/generator.ts'
export type { AnonymousProcedure, Outcome } from '../values/anonymous.ts'
export { describeValue } from '../values/checks.ts'
export { equals } from '../values/equality.ts'
export { ExtensionObject } from '../values/extension-object.ts'
export { formatValue, type TextForm } from '../values/format.ts'
export { isAgent, isAgentSet, isList, isNobody, type List, type Value } from '../values/value.ts'
export { LINK, OBSERVER, PATCH, TURTLE, type Actor, type Agent } from '../world/agent.ts'
export type { AgentSet } from '../world/agentset.ts'
export type { Breed } from '../world/breed.ts'
export type { Link } from '../world/link.ts'
export type { Patch } from '../world/patch.ts'
export type { Turtle } from '../world/turtle.ts'
export { agentSetOf, fail, isAnonymousCommand, isAnonymousReporter } from './helpers.ts'
export type { CommandBlock, Context, ReporterBlock, VariableReference } from './context.ts'
export {
  command,
  defineExtension,
  noteWriter,
  reporter,
  type Extension,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type PrimitiveOptions,
} from './define.ts'
export { StoredObject, type ObjectStore } from './object-store.ts'
export type { WorldAccess } from './world-access.ts'
export type { ChildModel } from './child-model.ts'
export { blankImage, dataUrlOf, ImageObject, readDataUrl, stretchImage } from './images.ts'
export type { InterpreterReply, InterpreterRequest } from '../interpreters.ts'
