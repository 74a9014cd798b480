/** Everything a browser may send. Browsers import only the types, which keeps the validator out of their bundles. */
import type { Literal } from '@bale/model'
import * as z from 'zod'
import { LOGGERS } from './control-center.ts'
import { MAX_NAME_LENGTH, MAX_STUDENT_TEXT_LENGTH } from './student.ts'

const MAX_TEACHER_TEXT_LENGTH = 200_000

const joinCode = z.string().max(32)
const widgetIndex = z.int().nonnegative()
const hostSecret = z.string().max(200)
const studentName = z
  .string()
  .trim()
  .min(1, 'Type your name.')
  .max(MAX_NAME_LENGTH, `A name can have at most ${MAX_NAME_LENGTH} characters.`)
  .regex(/^\P{Cc}*$/u, 'A name cannot hold line breaks or control characters.')
const teacherText = z.string().max(MAX_TEACHER_TEXT_LENGTH)
const agentKind = z.enum(['observer', 'turtle', 'patch', 'link'])
const agentId = z.int().nonnegative()
const viewSubject = z.object({ kind: z.enum(['turtle', 'patch', 'link']), id: agentId })

function literal(text: z.ZodString): z.ZodType<Literal> {
  const value: z.ZodType<Literal> = z.union([z.number(), z.boolean(), text, z.lazy(() => z.array(value))])
  return value
}

export const openRoomRequestSchema = z.object({ source: z.enum(['sample', 'library']), path: z.string().max(1000) })
export type OpenRoomRequest = z.infer<typeof openRoomRequestSchema>

export const teacherAuthSchema = z.object({ code: joinCode, secret: hostSecret })
export type TeacherAuth = z.infer<typeof teacherAuthSchema>

/** The host links that this browser remembers. The reply adds the rooms of the account that is signed in. */
export const myRoomsRequestSchema = z.object({ known: z.array(teacherAuthSchema).max(200) })
export type MyRoomsRequest = z.infer<typeof myRoomsRequestSchema>

export const teacherActionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('press'), widget: widgetIndex }),
  /** Lets a forever button finish its pass and come up. */
  z.object({ type: z.literal('release'), widget: widgetIndex }),
  /** For a slider, switch, chooser (the chosen value) or input. */
  z.object({ type: z.literal('set'), widget: widgetIndex, value: literal(teacherText) }),
  /** A Command Center line. A reporter is shown, as if it began with `show`. */
  z.object({ type: z.literal('command'), code: teacherText, agentKind }),
  z.object({ type: z.literal('clear-command-center') }),
  /** For a child model's panel. */
  z.object({
    type: z.literal('child'),
    id: z.int(),
    action: z.discriminatedUnion('type', [
      z.object({ type: z.enum(['press', 'release']), widget: widgetIndex }),
      z.object({ type: z.literal('set'), widget: widgetIndex, value: literal(teacherText) }),
      z.object({ type: z.literal('hide') }),
    ]),
  }),
  /** Opens an agent monitor. `id` is as in the view; without it, a turtle or link monitor waits for its keys. */
  z.object({ type: z.literal('inspect'), kind: agentKind, id: agentId.optional() }),
  z.object({ type: z.literal('stop-inspecting'), monitor: z.union([z.int(), z.enum(['all', 'dead'])]) }),
  /** `code` is a reporter, which the monitor's agent runs. */
  z.object({ type: z.literal('monitor-set'), monitor: z.int(), variable: teacherText, code: teacherText }),
  /** A Command Center line for the monitor's agent alone. */
  z.object({ type: z.literal('monitor-command'), monitor: z.int(), code: teacherText }),
  /** Without a subject, it resets the perspective. */
  z.object({
    type: z.literal('perspective'),
    mode: z.enum(['observe', 'watch', 'follow', 'ride']),
    subject: viewSubject.optional(),
  }),
  /**
   * Anything for `message`, text for `input`, a boolean for `yes-or-no`, an index for `one-of`, and for the file
   * dialogs a path in the room's folder, or false to cancel.
   */
  z.object({ type: z.literal('answer'), dialog: z.int(), answer: z.union([teacherText, z.boolean(), z.int()]) }),
  /** Stops all running code, lifts every button and closes any dialog. The world is kept. */
  z.object({ type: z.literal('halt') }),
  z.object({ type: z.literal('speed'), speed: z.number().min(-1).max(1) }),
  /** Off freezes the view, and the model no longer waits for it. */
  z.object({ type: z.literal('view-updates'), on: z.boolean() }),
  /** In world coordinates. */
  z.object({ type: z.literal('mouse'), x: z.number(), y: z.number(), down: z.boolean(), inside: z.boolean() }),
  z.object({ type: z.literal('kick'), name: z.string().max(MAX_NAME_LENGTH) }),
  z.object({ type: z.literal('mirror'), view: z.boolean().optional(), plots: z.boolean().optional() }),
  /** A line for every student's message area. */
  z.object({ type: z.literal('broadcast'), text: z.string().min(1).max(MAX_STUDENT_TEXT_LENGTH) }),
  z.object({ type: z.literal('rename'), name: z.string().max(MAX_NAME_LENGTH), to: studentName }),
  z.object({ type: z.literal('lock'), locked: z.boolean() }),
  z.object({ type: z.literal('pause-input'), paused: z.boolean() }),
  /** Frees every seat. Students may join again. */
  z.object({ type: z.literal('reset-class') }),
  /** Sets how many practice students the room has. */
  z.object({ type: z.literal('practice'), count: z.int().nonnegative() }),
  /** The loggers that are on from now; none switches logging off. */
  z.object({ type: z.literal('log'), loggers: z.array(z.enum(LOGGERS)).max(LOGGERS.length) }),
  z.object({ type: z.literal('record'), on: z.boolean() }),
])
export type TeacherAction = z.infer<typeof teacherActionSchema>

export const studentAuthSchema = z.object({
  code: joinCode,
  name: studentName,
  /**
   * A random secret that the browser makes (`crypto.getRandomValues` works over plain HTTP) and keeps. Connecting
   * with the same name and token takes the seat back. Since the browser makes it, even a first connection can drop.
   */
  token: z.string().min(16).max(128),
  /** The room's secret, with which the teacher's own client gets into a locked room. */
  secret: hostSecret.optional(),
})
export type StudentAuth = z.infer<typeof studentAuthSchema>

/** On the students' namespace: the teacher gets all that this student gets, and can send nothing. */
export const watchAuthSchema = teacherAuthSchema.extend({ watch: z.string().max(MAX_NAME_LENGTH) })
export type WatchAuth = z.infer<typeof watchAuthSchema>

/** `sequence` rises with each action of a seat. One that is not above the last is ignored, so resending is safe. */
const studentAction = z.object({ sequence: z.int().positive(), widget: widgetIndex })

export const studentActionSchema = z.discriminatedUnion('type', [
  studentAction.extend({ type: z.literal('press') }),
  /** A slider on release, a switch or chooser (the chosen value) on change, an input when committed. */
  studentAction.extend({ type: z.literal('set'), value: literal(z.string().max(MAX_STUDENT_TEXT_LENGTH)) }),
  /** A press or release inside the world, in world coordinates. */
  studentAction.extend({ type: z.literal('click'), x: z.number(), y: z.number(), down: z.boolean() }),
])
export type StudentAction = z.infer<typeof studentActionSchema>
