import {
  agentSetOf,
  command,
  decodeText,
  defineExtension,
  fail,
  formatValue,
  reporter,
  type Agent,
  type AgentSet,
  type AnonymousProcedure,
  type Context,
  type List,
  type ReporterBlock,
  type Value,
} from '@bale/engine/extension'
import { tableFromJson, toJson } from './json.ts'
import { asTable, Table, validKey } from './table.ts'

const BAD_TEXT = 'The string given to FROM-JSON was not valid.'
const BAD_FILE =
  'Error trying to read the JSON file. It is probably missing a colon or comma. See the line number on the next line:'

function addToGroup(groups: Table, key: Value, member: Value): void {
  const group = groups.get(validKey(key)) as Value[] | undefined
  if (group) group.push(member)
  else groups.put(key, [member])
}

function counts({ objects }: Context, items: List): Table {
  const table = new Table(objects)
  for (const item of items) table.put(item, ((table.get(item) ?? 0) as number) + 1)
  return table
}

function groupItems(context: Context, items: List, keyOf: AnonymousProcedure<Value>): Table {
  const groups = new Table(context.objects)
  for (const item of items) addToGroup(groups, context.run(keyOf, [item]), item)
  return groups
}

function groupAgents(context: Context, agents: AgentSet, keyOf: ReporterBlock): Table {
  const groups = new Table(context.objects)
  context.eachShuffled(agents, (agent) => addToGroup(groups, context.runAs(agent, keyOf), agent))
  for (const [key, members] of groups.pairs()) groups.put(key, agentSetOf(agents.kind, members as Agent[]))
  return groups
}

function lookUp(_: Context, table: Value, key: Value): Value {
  const value = asTable(table).get(key)
  return value === undefined ? fail(`No value for ${formatValue(key)} in table.`) : value
}

function lookUpOr(_: Context, table: Value, key: Value, fallback: Value): Value {
  const value = asTable(table).get(key)
  return value === undefined ? fallback : value
}

export default defineExtension({
  name: 'table',
  about: 'Tables that map keys to values, and can be changed in place.',
  emptyObject: ({ objects }) => new Table(objects),
  primitives: {
    make: reporter({ returns: 'any', about: 'A new, empty table.' }, ({ objects }) => new Table(objects)),
    'from-list': reporter(
      { inputs: 'list', returns: 'any', about: 'A new table from a list of [key value] pairs.' },
      ({ objects }, pairs: List) => new Table(objects).putPairs(pairs),
    ),
    'from-json': reporter(
      { inputs: 'string', returns: 'any', about: 'A new table from the text of a JSON object.' },
      ({ objects }, text: string) => tableFromJson(objects, text, BAD_TEXT),
    ),
    'from-json-file': reporter(
      { inputs: 'string', returns: 'any', about: 'A new table from a file that holds a JSON object.' },
      (context, path: string) => tableFromJson(context.objects, decodeText(context.readFile(path)), BAD_FILE),
    ),
    counts: reporter({ inputs: 'list', returns: 'any', about: 'A table of how often each item occurs.' }, counts),
    'group-items': reporter(
      {
        inputs: 'list anon-reporter',
        returns: 'any',
        about: 'A table of lists: the items for which the reporter gives each key.',
      },
      groupItems,
    ),
    'group-agents': reporter(
      {
        inputs: 'agentset reporter-block',
        blockRunBy: 'first-input',
        returns: 'any',
        about: 'A table of agentsets: the agents that report each key.',
      },
      groupAgents,
    ),

    put: command(
      { inputs: 'any any any', about: 'Gives a key a value, in place of any that it had.' },
      (_, table: Value, key: Value, value: Value) => asTable(table).put(validKey(key), value),
    ),
    remove: command({ inputs: 'any any', about: 'Takes a key out, if it is there.' }, (_, table: Value, key: Value) =>
      asTable(table).remove(key),
    ),
    clear: command({ inputs: 'any', about: 'Takes every key out.' }, (_, table: Value) => asTable(table).clear()),

    get: reporter(
      { inputs: 'any any', returns: 'any', effect: 'reads', about: "A key's value. A missing key is an error." },
      lookUp,
    ),
    'get-or-default': reporter(
      {
        inputs: 'any any any',
        returns: 'any',
        effect: 'reads',
        about: "A key's value, or the last input if the key is missing.",
      },
      lookUpOr,
    ),
    'has-key?': reporter(
      { inputs: 'any any', returns: 'boolean', effect: 'reads', about: 'Whether the key is in the table.' },
      (_, table: Value, key: Value) => asTable(table).get(key) !== undefined,
    ),
    length: reporter(
      { inputs: 'any', returns: 'number', effect: 'reads', about: 'How many keys there are.' },
      (_, table: Value) => asTable(table).size,
    ),
    keys: reporter(
      { inputs: 'any', returns: 'list', effect: 'reads', about: 'The keys, oldest first.' },
      (_, table: Value) => asTable(table).keys(),
    ),
    values: reporter(
      { inputs: 'any', returns: 'list', effect: 'reads', about: 'The values, in the order of their keys.' },
      (_, table: Value) => asTable(table).allValues(),
    ),
    'to-list': reporter(
      { inputs: 'any', returns: 'list', effect: 'reads', about: 'A list of [key value] pairs.' },
      (_, table: Value) => asTable(table).pairs(),
    ),
    'to-json': reporter(
      { inputs: 'any', returns: 'string', effect: 'reads', about: 'The table as JSON text.' },
      (_, table: Value) => toJson(asTable(table)),
    ),
  },
})
