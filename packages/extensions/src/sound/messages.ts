/** Times are in seconds. Instruments and drums are indexes into the lists in names.ts. */
export type SoundMessage =
  /** With no `duration`, the note lasts until it is stopped. */
  | { type: 'note'; instrument: number; key: number; velocity: number; delay: number; duration: number | null }
  | { type: 'drum'; drum: number; velocity: number }
  /** Null stands for all. */
  | { type: 'stop-notes'; instrument: number | null; key: number | null }
  /** Answered with the sound's length. */
  | { type: 'load'; path: string; bytes: Uint8Array }
  | { type: 'play-file'; path: string; delay: number; loops: boolean }
  | { type: 'stop-loop' }
