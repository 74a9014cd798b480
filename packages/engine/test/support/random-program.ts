import { RandomGenerator } from '../../src/random/generator.ts'

// A template names its holes: <n> a number, <b> a boolean, <l> a list, <v> any value, <T> <P> <L> a set of turtles,
// patches or links, <t> <p> one agent or nobody, <A> any agentset, <c> commands, and <x> a local. `<n:t>` is filled
// as turtle code; <new> is a fresh name for a local.

const EVERYONE = {
  n: [
    ['0', '1', '2', '-1', '3', '0.5', '-2.25', '7', 'g1', 'g2', 'ticks', 'max-pxcor', 'level'],
    [
      '(<n> + <n>)',
      '(<n> - <n>)',
      '(<n> * <n>)',
      '(<n> / (1 + abs <n>))',
      '(<n> / g2)',
      '(<n> mod 3)',
      '(- <n>)',
      '(floor <n>)',
      '(round <n>)',
      '(sin <n>)',
      '(random 5)',
      '(random-float <n>)',
      '(count <A>)',
      '(length <l>)',
      '(sum <l>)',
      '(max list <n> <n>)',
      '(min list <n> <v>)',
      '(item 0 fput <n> <l>)',
      '(twice <n>)',
      '(depth 2)',
      '(sum [<n:t>] of <T>)',
      '(sum [<v:p>] of <P>)',
      '(mean fput 1 [<n:p>] of <P>)',
      '([<n:p>] of one-of patches)',
      '(ifelse-value <b> [<n>] [<n>])',
      '(reduce [[<new> <new>] -> <x> + 1] fput 1 <l>)',
      '(runresult "g1 + 1")',
      '(runresult [-> <n>])',
      '(count <T> with [<b:t>])',
      '(count <P> with [<b:p>])',
      '(scale-color red <n> 0 5)',
    ],
  ],
  b: [
    ['true', 'false', '(random 2 = 0)', '(g1 > 1)'],
    [
      '(<n> < <n>)',
      '(<n> >= <n>)',
      '(<n> = <n>)',
      '(<v> = <v>)',
      '(<v> != <v>)',
      '(<t> = nobody)',
      '(<b> and <b>)',
      '(<b> or <b>)',
      '(not <b>)',
      '(any? <A>)',
      '(any? <T> with [<b:t>])',
      '(all? <P> [<b:p>])',
      '(member? <v> <l>)',
      '(member? <t> <T>)',
      '(count <A> > 2)',
      '(is-number? <v>)',
      '(is-wolf? <v>)',
    ],
  ],
  l: [
    ['[]', '[1 2 3]', '[0.5 "a" [2]]', 'history'],
    [
      '(list <v> <v>)',
      '(lput <v> <l>)',
      '(map [<new> -> <v>] <l>)',
      '(filter [<new> -> <b>] <l>)',
      '(shuffle <l>)',
      '(n-values 3 [<new> -> <n>])',
      '([<v:t>] of <T>)',
      '([<v:l>] of <L>)',
      '(sort <T>)',
      '(sort-on [<n:t>] <T>)',
      '(sentence <l> <v>)',
      '(remove-duplicates <l>)',
      '(map abs [-1 2])',
    ],
  ],
  v: [
    ['nobody', '"a"', 'anything', '1'],
    ['<n>', '<n>', '<b>', '<l>', '<t>', '<p>', '<A>', '([<v:a>] of agents)', '(same <v>)'],
  ],
  T: [
    ['turtles', 'wolves', 'mice', 'no-turtles'],
    [
      '(<T> with [<b:t>])',
      '(other <T>)',
      '(up-to-n-of 2 <T>)',
      '(turtle-set <t> <T>)',
      '(turtles-on <P>)',
      '(<T> with-max [<n:t>])',
      '(min-n-of 0 <T> [<n:t>])',
    ],
  ],
  P: [
    ['patches', '(patches with [pxcor = 1])'],
    ['(<P> with [<b:p>])', '(up-to-n-of 30 <P>)', '(patch-set <p> <p>)', '(other <P>)'],
  ],
  L: [['links', 'roads'], ['(<L> with [<b:l>])']],
  A: [
    ['turtles', 'links'],
    ['<T>', '<P>', '<L>'],
  ],
  t: [
    ['(one-of turtles)', '(turtle 1)'],
    ['(one-of <T>)', '(one-of <T> with [<b:t>])', '(min-one-of <T> [<n:t>])'],
  ],
  p: [
    ['(one-of patches)', '(patch 0 1)'],
    ['(one-of <P>)', '(max-one-of <P> [<n:p>])'],
  ],
  c: [
    ['set g1 g1 + 1', 'set g2 random 4', 'set history lput g1 history', 'print history'],
    [
      'set g1 <n> mod 9',
      'set anything <v>',
      'set agents <A>',
      'set agents <p>',
      'print <v>',
      'let <new> <v> <c>',
      'let <new> <n> <c> set <x> <n> print <x>',
      'let <new> <l> repeat 2 [set <x> lput <n> <x> <c>] print <x>',
      'if <b> [<c>]',
      'ifelse <b> [<c>] [<c>]',
      '(ifelse <b> [<c>] <b> [<c>] [<c>])',
      'repeat 2 [<c>]',
      '<c> <c>',
      'if <b> [stop]',
      'ask <T> with [true] [<c:t>]',
      'ask wolves [<c:t>]',
      'ask <P> with [<b:p>] [<c:p>]',
      'ask <L> [<c:l>]',
      'ask turtle-set <t> [<c:t>]',
      'ask <p> [<c:p>]',
      'ask agents [<c:a>]',
      'ask-concurrent mice [<c:t>]',
      'foreach <l> [<new> -> <c>]',
      'carefully [<c>] [print error-message]',
      'run [-> <c>]',
      'run "set g2 g2 + 1"',
      'note <v>',
      'note <n>',
      'with-local-randomness [<c>]',
      'set history lput <n> history',
      'set anything history',
    ],
  ],
}

const LOCATED = {
  n: [
    ['heat', 'pxcor', 'pcolor'],
    [
      '(sum [heat] of neighbors4)',
      '(count neighbors with [<b:p>])',
      '(count turtles-here)',
      '(distancexy <n> 1)',
      '([heat] of patch-at 1 0)',
    ],
  ],
  b: [['wet?'], ['(any? wolves-here)', '(any? other turtles-here)']],
  v: [['stuff', 'self'], []],
  T: [
    ['turtles-here', 'wolves-here'],
    ['(other turtles in-radius 3)', '(<T> in-radius 1.5)'],
  ],
  P: [['neighbors', 'neighbors4'], ['(patches in-radius 2)']],
  p: [['(one-of neighbors)'], []],
  c: [
    ['set heat heat + 1', 'set wet? not wet?'],
    ['set heat <n> mod 50', 'set stuff <v>', 'set wet? <b>', 'set pcolor <n>', 'set pcolor [1 2 3]'],
  ],
}

const ONLY = {
  o: {
    c: [
      ['tick', 'diffuse heat 0.3'],
      [
        'create-mice 2 [<c:t>]',
        'ask turtles [<c:t>]',
        'ask patches [<c:p>]',
        'ask patches [set stuff <n:p>]',
        'ask patches [if <b:p> [set heat heat / pxcor]]',
        'ask patches [set pcolor sum [heat] of neighbors]',
        'ask patches [set heat sum [heat] of neighbors4 mod 7]',
        'ask-concurrent turtles [<c:t> wander 2 <c:t>]',
      ],
    ],
  },
  t: {
    n: [
      ['energy', 'who', 'xcor', 'heading'],
      ['(count link-neighbors)', '(count my-out-roads)', '(sum [weight] of my-links)'],
    ],
    T: [['link-neighbors', 'in-road-neighbors'], []],
    L: [['my-links', 'my-in-links'], []],
    c: [
      ['fd 1', 'rt random 90', 'set energy energy - 1', 'wander 1'],
      [
        'fd <n> mod 3',
        'set heading <n>',
        'set energy <n> mod 20',
        'move-to one-of neighbors',
        'set color <n>',
        'if <b> and count turtles > 5 [die]',
        'if count turtles < 14 [hatch 1 [<c:t>]]',
        'set breed one-of (list wolves mice)',
        'if is-wolf? self [set pack <v>]',
        'if count links < 20 [create-roads-to other up-to-n-of 2 <T> [<c:l>]]',
      ],
    ],
  },
  p: { c: [[], ['if count turtles < 14 [sprout-wolves 1 [<c:t>]]']] },
  l: {
    n: [['weight', 'link-length'], []],
    c: [['set weight weight + 1'], ['set weight <n> mod 5', 'if <b> [die]', 'ask end1 [<c:t>]']],
  },
  a: { v: [['self'], []] },
}

const PRELUDE = `
globals [g1 g2 history anything agents level]
breed [wolves wolf] breed [mice mouse] directed-link-breed [roads road]
turtles-own [energy] wolves-own [pack] patches-own [heat wet? stuff] links-own [weight]
to-report twice [x] report x * 2 end
to-report same [x] report x end
to-report depth [n] if n <= 0 [report 0] report 1 + depth (n - 1) end
to note [x] if x != 0 [type x] end
to wander [n] rt 40 fd 1 if energy = 13 [set energy 1 / (n - n)] if n > 0 [wander n - 1] end
to setup
  set history [] set agents no-turtles set g2 2
  ask patches [set wet? random 3 = 0 set heat random 5]
  create-wolves 4 [setxy random-xcor random-ycor] create-mice 4 [fd 2 set energy 14]
  ask wolves [create-road-to one-of mice]
  reset-ticks
end`

/** Makes a small model from a seed, with some commands to run on it. A few of its values are of the wrong type. */
export function randomProgram(seed) {
  const random = new RandomGenerator(seed)
  const pick = (items) => items[random.nextInt(items.length)]
  let nameCount = 0

  function fill(hole, kind, depth, locals) {
    if ('nblv'.includes(hole) && random.nextInt(150) === 0) return pick(['anything', ...locals])
    if (hole === 'v' && locals.length > 0 && random.nextInt(3) === 0) return pick(locals)
    const tables = [EVERYONE, ONLY[kind], 'tp'.includes(kind) ? LOCATED : {}].flatMap((table) =>
      table[hole] ? [table[hole]] : [],
    )
    const level = depth > 0 && random.nextInt(5) > 0 ? 1 : 0
    const template = pick(pick(tables.filter((table) => table[level].length > 0))[level])
    return expand(template, kind, depth - 1, locals)
  }

  function expand(template, kind, depth, outerLocals) {
    const locals = [...outerLocals]
    let awaited = null
    const text = template.replace(/<(\w+)(?::(\w))?>/g, (_, hole, innerKind, offset) => {
      if (hole === 'x') return locals.at(-1)
      if (hole === 'new') {
        const name = `x${nameCount++}`
        // A `let` is visible only after its value.
        if (template.startsWith('let')) awaited = name
        else locals.push(name)
        return name
      }
      // An anonymous procedure's inputs end with its bracket.
      const isPastBracket = /->[^\]]*\]/.test(template.slice(0, offset))
      const filled = fill(hole, innerKind ?? kind, depth, isPastBracket ? outerLocals : locals)
      if (awaited) locals.push(awaited)
      awaited = null
      return filled
    })
    return text
  }

  const commands = (kind, locals = []) => [1, 2, 3].map(() => fill('c', kind, 3, locals)).join('\n  ')
  const procedures = `
to go [input]\n  ${commands('o', ['input'])}\n  ask turtles [act 1]\nend
to act [input]\n  ${commands('t', ['input'])}\nend`
  const later = [
    ['setup', 'observer'],
    ['go 1', 'observer'],
    [commands('o'), 'observer'],
    [`act ${fill('v', 't', 1, [])}`, 'turtle'],
    [commands('p'), 'patch'],
    ['go "text" go 2', 'observer'],
  ]
  return { code: PRELUDE + procedures, later }
}
