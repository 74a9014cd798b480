import { Kind, type KindSet } from '../syntax/kinds.ts'
import { Type, type TypeSet } from '../syntax/types.ts'
import type { AgentVariable } from '../tree.ts'

const COLOR = Type.number | Type.list

/** Each kind's built-in variables, in the order in which NetLogo numbers and exports them. */
const TYPES: Record<'turtle' | 'patch' | 'link', Record<string, TypeSet>> = {
  turtle: {
    who: Type.number,
    color: COLOR,
    heading: Type.number,
    xcor: Type.number,
    ycor: Type.number,
    shape: Type.string,
    label: Type.any,
    'label-color': COLOR,
    breed: Type.turtleset,
    'hidden?': Type.boolean,
    size: Type.number,
    'pen-size': Type.number,
    'pen-mode': Type.string,
  },
  patch: { pxcor: Type.number, pycor: Type.number, pcolor: COLOR, plabel: Type.any, 'plabel-color': COLOR },
  link: {
    end1: Type.turtle,
    end2: Type.turtle,
    color: COLOR,
    label: Type.any,
    'label-color': COLOR,
    'hidden?': Type.boolean,
    breed: Type.linkset,
    thickness: Type.number,
    shape: Type.string,
    'tie-mode': Type.string,
  },
}

/** Who may use a variable. A turtle reaches the variables of the patch that it stands on. */
export const RUN_BY: Record<AgentVariable['owner'], KindSet> = {
  observer: Kind.any,
  turtle: Kind.turtle,
  patch: Kind.turtle | Kind.patch,
  link: Kind.link,
  'turtle-or-link': Kind.turtle | Kind.link,
}

export const builtInNames = {
  turtle: Object.keys(TYPES.turtle),
  patch: Object.keys(TYPES.patch),
  link: Object.keys(TYPES.link),
} satisfies Record<string, readonly string[]>

export const builtInVariables: ReadonlyMap<string, AgentVariable> = defineBuiltIns()

function defineBuiltIns(): Map<string, AgentVariable> {
  const variables = new Map<string, AgentVariable>()
  for (const kind of ['link', 'patch', 'turtle'] as const) {
    builtInNames[kind].forEach((name, index) => {
      const ofLinks = variables.get(name)
      const owner = ofLinks ? 'turtle-or-link' : kind
      const type = TYPES[kind][name] | (ofLinks?.type ?? 0)
      variables.set(name, { owner, name, isBuiltIn: true, breeds: [], index, type, runBy: RUN_BY[owner] })
    })
  }
  return variables
}
