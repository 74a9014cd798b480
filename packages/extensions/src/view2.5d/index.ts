import {
  command,
  defineExtension,
  reporter,
  type AgentSet,
  type ExtensionPrimitive,
  type PrimitiveOptions,
  type Turtle,
  type Value,
} from '@bale/engine/extension'
import type { ReliefCamera, ReliefMessage } from './messages.ts'
import type { Measure } from './scene.ts'
import {
  aim,
  cameraOf,
  change,
  findWindow,
  open,
  openWindows,
  refresh,
  remove,
  type Desktop,
  type Relief,
  type Subject,
} from './windows.ts'

type Primitive = ExtensionPrimitive<Desktop>

const BY_OBSERVER = { runBy: 'O' }
const MEASURING: Partial<PrimitiveOptions> = { ...BY_OBSERVER, effect: 'runs-code' }

/** As the manual says, a command for a window that is not there does nothing. */
function update<Kind extends Subject['kind']>(
  context: Relief,
  kind: Kind,
  title: string,
  fields: Partial<Extract<Subject, { kind: Kind }>>,
): void {
  const view = findWindow(context, title)
  if (view?.subject.kind !== kind) return
  Object.assign(view.subject, fields)
  refresh(context, view)
}

function restyle(context: Relief, title: string, fields: Partial<ReliefMessage>): void {
  const view = findWindow(context, title)
  if (view) change(context, view, fields)
}

function removeAll(context: Relief, kind: Subject['kind'], title?: string): void {
  for (const view of openWindows(context)) {
    if (view.subject.kind === kind && (title === undefined || view.shown.title === title)) remove(context, view)
  }
}

function cameraReporter(returns: string, about: string, read: (camera: ReliefCamera) => Value): Primitive {
  return reporter({ ...BY_OBSERVER, inputs: 'string', returns, about }, (context, title: string) =>
    read(cameraOf(context, title)),
  )
}

/** After the title, the command takes a number for each of `fields`. */
function cameraCommand(fields: (keyof ReliefCamera)[], about: string): Primitive {
  const inputs = ['string', ...fields.map(() => 'number')].join(' ')
  return command({ ...BY_OBSERVER, inputs, about }, (context, title: string, ...values: number[]) =>
    aim(context, title, Object.fromEntries(fields.map((field, at) => [field, values[at]]))),
  )
}

export default defineExtension<Desktop>({
  name: 'view2.5d',
  about: 'Panels in the console that show a number for each patch or turtle as a height.',
  start: () => ({ windows: new Map(), lastId: 0 }),
  close: (context) => context.state.windows.forEach((view) => remove(context, view)),
  primitives: {
    'patch-view': command(
      {
        ...MEASURING,
        inputs: 'string anon-reporter',
        about: 'Opens a titled view in which a reporter, given each patch, sets its height.',
      },
      (context, title: string, height: Measure) => open(context, title, { kind: 'patch', height, hasTurtles: false }),
    ),
    'decorate-patch-view': command(
      { ...MEASURING, inputs: 'string', about: 'Shows the turtles on top of a patch view.' },
      (context, title: string) => update(context, 'patch', title, { hasTurtles: true }),
    ),
    'undecorate-patch-view': command(
      { ...MEASURING, inputs: 'string', about: 'Takes the turtles off a patch view.' },
      (context, title: string) => update(context, 'patch', title, { hasTurtles: false }),
    ),
    'update-patch-view': command(
      { ...MEASURING, inputs: 'string', about: 'Brings a patch view up to date.' },
      (context, title: string) => update(context, 'patch', title, {}),
    ),
    'update-all-patch-views': command({ ...MEASURING, about: 'Brings every patch view up to date.' }, (context) => {
      for (const view of openWindows(context)) if (view.subject.kind === 'patch') refresh(context, view)
    }),

    'turtle-view': command(
      {
        ...MEASURING,
        inputs: 'string turtleset anon-reporter',
        about: 'Opens a titled view in which a reporter, given each of some turtles, sets its height.',
      },
      (context, title: string, turtles: AgentSet<Turtle>, height: Measure) =>
        open(context, title, { kind: 'turtle', height, members: [...turtles.members()], stemColor: null }),
    ),
    'update-turtle-view': command(
      { ...MEASURING, inputs: 'string turtleset', about: 'Brings a turtle view up to date, with these turtles.' },
      (context, title: string, turtles: AgentSet<Turtle>) =>
        update(context, 'turtle', title, { members: [...turtles.members()] }),
    ),
    'set-turtle-stem-color': command(
      { ...MEASURING, inputs: 'string anon-reporter', about: 'Lets a reporter, given each turtle, colour its stem.' },
      (context, title: string, stemColor: Measure) => update(context, 'turtle', title, { stemColor }),
    ),
    'set-turtle-stem-thickness': command(
      { ...BY_OBSERVER, inputs: 'string number', about: 'Sets how thick the stems are, in patches.' },
      (context, title: string, stemThickness: number) => restyle(context, title, { stemThickness }),
    ),
    'show-links-xy-plane': command(
      { ...BY_OBSERVER, inputs: 'string', about: "Draws a turtle view's links on the ground." },
      (context, title: string) => restyle(context, title, { linksLieFlat: true }),
    ),
    'show-links-xyz': command(
      { ...BY_OBSERVER, inputs: 'string', about: "Draws a turtle view's links between the tops of the stems." },
      (context, title: string) => restyle(context, title, { linksLieFlat: false }),
    ),

    'get-z-scale': cameraReporter('number', "What a view's heights are multiplied by.", ({ zScale }) => zScale),
    'set-z-scale': cameraCommand(['zScale'], "Sets what a view's heights are multiplied by."),
    'get-observer-angles': cameraReporter('list', "A view's heading and pitch.", (eye) => [eye.heading, eye.pitch]),
    'set-observer-angles': cameraCommand(['heading', 'pitch'], "Sets a view's heading and pitch, in degrees."),
    'get-observer-xy-focus': cameraReporter('list', 'The point that a view faces.', (eye) => [eye.focusX, eye.focusY]),
    'set-observer-xy-focus': cameraCommand(['focusX', 'focusY'], 'Sets the point that a view faces.'),
    'get-observer-distance': cameraReporter('number', 'How far a view is from its focus.', ({ distance }) => distance),
    'set-observer-distance': cameraCommand(['distance'], 'Sets how far a view is from its focus.'),

    'remove-patch-view': command({ inputs: 'string', about: 'Closes a patch view.' }, (context, title: string) =>
      removeAll(context, 'patch', title),
    ),
    'remove-turtle-view': command({ inputs: 'string', about: 'Closes a turtle view.' }, (context, title: string) =>
      removeAll(context, 'turtle', title),
    ),
    'remove-all-patch-views': command({ about: 'Closes every patch view.' }, (context) => removeAll(context, 'patch')),
    'remove-all-turtle-views': command({ about: 'Closes every turtle view.' }, (context) =>
      removeAll(context, 'turtle'),
    ),
    'count-windows': reporter(
      { returns: 'number', about: 'How many 2.5D views are open.' },
      (context) => openWindows(context).length,
    ),
  },
})
