import type { RecordingIndex, TeacherAuth } from '@bale/protocol'
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { Playhead } from './playhead.ts'
import { fetchSegment } from './recordings.ts'

/** A long lesson's segments do not all stay in memory. */
const KEPT_SEGMENT_MS = 30_000
/** A tab in the background gets no frames, and should not leap ahead when it comes back. */
const LONGEST_FRAME_MS = 500

export interface Playback {
  timeMs: number
  playing: boolean
  /** Of the segment that holds `timeMs`, or of the one before while that is fetched. */
  playhead: UseQueryResult<Playhead>
  seek: (timeMs: number) => void
  toggle: () => void
}

/** The clock of a replay. It stands still while a segment is on its way. */
export function usePlayback(auth: TeacherAuth, { durationMs, segmentStarts }: RecordingIndex, speed: number): Playback {
  const [timeMs, seek] = useState(0)
  const [wantsToPlay, setWantsToPlay] = useState(false)
  const segment = Math.max(
    0,
    segmentStarts.findLastIndex((start) => start <= timeMs),
  )
  const isLast = segment === segmentStarts.length - 1

  const options = (index: number): Parameters<typeof useQuery<Playhead>>[0] => ({
    // The last segment grows while recording is on.
    queryKey: ['segment', auth.code, index, segmentStarts[index + 1] ?? durationMs],
    queryFn: async () => new Playhead(await fetchSegment(auth, index)),
    staleTime: Infinity,
    gcTime: KEPT_SEGMENT_MS,
  })
  const playhead = useQuery({ ...options(segment), placeholderData: keepPreviousData })
  useQuery({ ...options(segment + 1), enabled: wantsToPlay && !isLast })

  const playing = wantsToPlay && timeMs < durationMs
  const isRunning = playing && playhead.isSuccess && !playhead.isPlaceholderData
  useEffect(() => {
    if (!isRunning) return undefined
    let last = performance.now()
    let request = requestAnimationFrame(function advance() {
      const passed = Math.min(performance.now() - last, LONGEST_FRAME_MS)
      last = performance.now()
      seek((time) => Math.min(durationMs, time + passed * speed))
      request = requestAnimationFrame(advance)
    })
    return () => cancelAnimationFrame(request)
  }, [isRunning, durationMs, speed])

  return {
    timeMs,
    playing,
    playhead,
    seek(to) {
      setWantsToPlay(playing)
      seek(to)
    },
    toggle() {
      if (timeMs >= durationMs) seek(0)
      setWantsToPlay(!playing)
    },
  }
}
