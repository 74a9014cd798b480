import {
  controlRoutes,
  parseSegment,
  type RecordedSegment,
  type RecordingIndex,
  type TeacherAuth,
} from '@bale/protocol'
import { asTeacher } from '../console/room-requests.ts'

// Each request throws a `RequestFailure` if the server refuses.

/** Like a console's, its secret rides in the fragment. */
export function replayPage({ code, secret }: TeacherAuth): string {
  return `/recordings/${code}#${secret}`
}

export async function fetchIndex(auth: TeacherAuth): Promise<RecordingIndex> {
  return (await (await asTeacher(auth, 'GET', controlRoutes.recording(auth.code))).json()) as RecordingIndex
}

export async function fetchSegment(auth: TeacherAuth, index: number): Promise<RecordedSegment> {
  return parseSegment(await (await asTeacher(auth, 'GET', controlRoutes.segment(auth.code, index))).text())
}

export async function eraseRecording(auth: TeacherAuth): Promise<void> {
  await asTeacher(auth, 'DELETE', controlRoutes.recording(auth.code))
}

/** As minutes and seconds. */
export function clockText(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000)
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`
}
