/** How `py` and `r` reach a real interpreter, which is another process and so the host's to run. */

/** An interpreter starts its answer with this and ends it with a line end. All else that it prints is output. */
export const ANSWER_MARK = '\u001e'

export type InterpreterRequest =
  /** The path of the first of these programs that is installed. */
  | { type: 'locate'; programs: string[] }
  /** `script` is saved as a file, whose path is added to the command. */
  | { type: 'start'; command: string[]; script: string }
  /** Sends a line, if one is given, and waits a moment for the answer. */
  | { type: 'exchange'; id: number; line?: string }
  | { type: 'stop'; id: number }

export interface InterpreterReply {
  path?: string
  id?: number
  /** Absent while the interpreter is still at work. */
  answer?: string
  output?: string
  /** Why the process is gone. */
  ended?: string
}
