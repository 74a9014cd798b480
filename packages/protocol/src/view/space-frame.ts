import type { ByteReader, ByteWriter } from './bytes.ts'
import { SpaceState } from './space-state.ts'
import type { ViewDepth, ViewEye, ViewVector } from './world.ts'

// The parts of a frame that only a 3D world has.

/** Gives the empty state that a reader of these bytes starts from. */
export function writeDepth(writer: ByteWriter, depth: ViewDepth | null): SpaceState | null {
  writer.unsigned(depth ? 1 : 0)
  if (!depth) return null
  writer.signed(depth.minPzcor)
  writer.signed(depth.maxPzcor)
  return new SpaceState(depth.minPzcor, depth.maxPzcor)
}

export function readDepth(reader: ByteReader): SpaceState | null {
  return reader.unsigned() === 1 ? new SpaceState(reader.signed(), reader.signed()) : null
}

export function sameEye(a: ViewEye, b: ViewEye): boolean {
  const others = numbersOf(b)
  return numbersOf(a).every((number, index) => Object.is(number, others[index]))
}

export function writeEye(writer: ByteWriter, eye: ViewEye): void {
  for (const number of numbersOf(eye)) writer.float(number)
}

export function readEye(reader: ByteReader): ViewEye {
  const readVector = (): ViewVector => ({ x: reader.float(), y: reader.float(), z: reader.float() })
  const [position, pivot] = [readVector(), readVector()]
  const [heading, pitch, roll, placements] = Array.from({ length: 4 }, () => reader.float())
  return { position, pivot, heading, pitch, roll, placements }
}

function numbersOf({ position, pivot, heading, pitch, roll, placements }: ViewEye): number[] {
  return [...[position, pivot].flatMap(({ x, y, z }) => [x, y, z]), heading, pitch, roll, placements]
}
