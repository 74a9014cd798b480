import {
  command,
  defineExtension,
  describeValue,
  fail,
  noteWriter,
  reporter,
  type AnonymousProcedure,
  type Context,
  type ExtensionPrimitive,
  type List,
  type Outcome,
  type Value,
} from '@bale/engine/extension'
import { Children, type Child } from './children.ts'

type Levels = Context<Children>

const IDS = 'number|list'
// Those of the core's `of` and `with`.
const OF_PRECEDENCE = 11
const WITH_PRECEDENCE = 12

function creating(isShown: boolean, about: string): ExtensionPrimitive<Children> {
  const create = (context: Levels, count: number, path: string, ...callbacks: AnonymousProcedure<Outcome>[]): void => {
    for (let made = 0; made < Math.trunc(count); made++) {
      context.poll()
      const child = context.state.add(context.openModel(path))
      if (isShown) child.model.show(child.name)
      for (const callback of callbacks) context.run(callback, [child.id])
    }
  }
  return command({ inputs: 'number string anon-command*', defaultArity: 2, about }, create)
}

function showing(isShown: boolean, withDescendants: boolean): ExtensionPrimitive<Children> {
  const about = `${isShown ? 'Shows' : 'Hides'} the models' panels${withDescendants ? ", and their descendants'" : ''}.`
  return command({ inputs: IDS, about }, ({ state }: Levels, ids: Value) => {
    for (const child of state.named(ids)) {
      if (isShown) child.model.show(child.name)
      else child.model.hide()
      if (withDescendants && usesLevels(child))
        child.run('command', `ls:${isShown ? 'show' : 'hide'}-all ls:models`, [], [])
    }
  })
}

function usesLevels(child: Child): boolean {
  return child.model.usesExtension('ls')
}

function seedAll({ state, random }: Levels, seed: number): void {
  random.seed(Math.trunc(seed))
  for (const child of state.byId.values()) {
    child.run('command', `__seed -> ${usesLevels(child) ? 'ls:' : ''}random-seed __seed`, [], [random.nextWord()])
  }
}

function filter({ state }: Levels, lets: List, ids: List, block: string): List {
  return ids.filter((id) => {
    const result = state.get(id).run('reporter', block, lets, [])
    return typeof result === 'boolean'
      ? result
      : fail(`LS:WITH needs true or false from each model, and got ${describeValue(result)}.`)
  })
}

function describing(about: string, describe: (child: Child) => Value): ExtensionPrimitive<Children> {
  return reporter({ inputs: IDS, returns: 'any', about }, ({ state }: Levels, ids: Value) =>
    state.collect(ids, describe),
  )
}

export default defineExtension<Children>({
  name: 'ls',
  about: 'LevelSpace: a model that opens other models, and runs code in them.',
  start: () => new Children(),
  close: ({ state }) => state.reset(),
  primitives: {
    'create-models': creating(
      false,
      'Opens so many copies of a model. A command after the path is run with the number of each.',
    ),
    'create-interactive-models': creating(true, 'As ls:create-models, and shows each in a panel.'),
    close: command({ inputs: IDS, about: 'Closes the models.' }, ({ state }, ids: Value) =>
      state.named(ids).forEach((child) => state.close(child)),
    ),
    reset: command({ about: 'Closes every model, and starts their numbers again.' }, ({ state }) => state.reset()),
    models: reporter({ returns: 'list', about: 'The numbers of the open models.' }, ({ state }) => [
      ...state.byId.keys(),
    ]),

    ask: command(
      {
        inputs: `${IDS} code-block any*`,
        defaultArity: 2,
        notes: 'reads',
        about: 'Has the models run commands. More inputs are passed to the commands.',
      },
      ({ state }, lets: List, ids: Value, block: string, ...inputs: Value[]) =>
        state.named(ids).forEach((child) => child.run('command', block, lets, inputs)),
    ),
    report: reporter(
      {
        inputs: `${IDS} code-block any*`,
        defaultArity: 2,
        notes: 'reads',
        returns: 'any',
        about: 'What a reporter gives in the models. More inputs are passed to it.',
      },
      ({ state }, lets: List, ids: Value, block: string, ...inputs: Value[]) =>
        state.collect(ids, (child) => child.run('reporter', block, lets, inputs)),
    ),
    of: reporter(
      {
        left: 'code-block',
        inputs: IDS,
        precedence: OF_PRECEDENCE,
        rightAssociative: true,
        notes: 'reads',
        returns: 'any',
        about: 'What a reporter gives in a model, or a list for a list of models.',
      },
      ({ state }, lets: List, block: string, ids: Value) =>
        state.collect(ids, (child) => child.run('reporter', block, lets, [])),
    ),
    with: reporter(
      {
        left: 'list',
        inputs: 'code-block',
        precedence: WITH_PRECEDENCE,
        notes: 'reads',
        returns: 'list',
        about: 'The models in which a reporter is true.',
      },
      filter,
    ),
    let: noteWriter(
      { inputs: 'symbol any', about: 'Makes a variable that the code given to child models can read.' },
      (_, lets: List, name: string, value: Value) => [
        ...lets.filter((pair) => (pair as List)[0] !== name.toLowerCase()),
        [name.toLowerCase(), value],
      ],
    ),
    assign: command(
      { inputs: `${IDS} symbol any`, about: 'Sets a global variable in the models.' },
      ({ state }, ids: Value, name: string, value: Value) =>
        state.named(ids).forEach((child) => child.run('command', `__value -> set ${name} __value`, [], [value])),
    ),
    'random-seed': command({ inputs: 'number', about: 'Seeds this model and all its descendants.' }, seedAll),

    show: showing(true, false),
    hide: showing(false, false),
    'show-all': showing(true, true),
    'hide-all': showing(false, true),
    'set-name': command(
      { inputs: 'number string', about: 'Renames a model.' },
      ({ state }, id: number, name: string) => void (state.get(id).name = name),
    ),
    'name-of': describing("The model's name, which starts as its file's.", (child) => child.name),
    'path-of': describing("The path of the model's file.", (child) => child.model.path),
    'uses-level-space?': describing('Whether the model uses this extension too.', usesLevels),
    'model-exists?': reporter(
      { inputs: 'number', returns: 'boolean', about: 'Whether a model with this number is open.' },
      ({ state }, id: number) => state.byId.has(id),
    ),
  },
})
