import type { NameToken } from '../../lex/token.ts'
import { anonymousInputs } from '../calls.ts'
import { isGroup, nameOf, type Group, type Item } from '../outline.ts'
import { lookUpIn, renamePrimitives, type Rule, type Scene } from '../rule.ts'
import { insert, replace, type Change, type Edit } from '../source.ts'

const REASON = 'Rewrote tasks, and their ? and ?1 inputs, as anonymous procedures such as [ ?1 -> … ]'
const TASK_INPUT = /^\?([1-9]\d?)?$/

const RENAMED = lookUpIn({
  'is-command-task?': 'is-anonymous-command?',
  'is-reporter-task?': 'is-anonymous-reporter?',
})

export const tasks: Rule = {
  olderThan: '6.0-RC1',
  changesIn: (scene) => [...renamePrimitives(scene, RENAMED), ...new TaskRewriter(scene).changes()],
}

class TaskRewriter {
  /** Each block or bare name that is a task, with the word `task` if that stands before it. */
  private readonly tasks = new Map<Item, NameToken | null>()
  private readonly found: Change[] = []

  constructor(private readonly scene: Scene) {
    for (const call of scene.calls()) {
      const keyword = call.syntax.name === 'task' ? call.token : null
      for (const input of anonymousInputs(call)) {
        if (input.type === 'block' || (keyword && input.type === 'name')) this.tasks.set(input, keyword)
      }
    }
  }

  changes(): Change[] {
    this.visit(this.scene.source.outline.items, 0, [])
    return this.found
  }

  /** Gathers in `inputs` the `?` variables that belong to the task around `items`, which is `depth` tasks deep. */
  private visit(items: Item[], depth: number, inputs: NameToken[]): void {
    for (const item of items) {
      const keyword = this.tasks.get(item)
      if (isGroup(item)) {
        const isAnonymousAlready = item.items.some((inner) => nameOf(inner) === '->')
        if (isAnonymousAlready) this.visit(item.items, depth + 1, [])
        else if (keyword === undefined) this.visit(item.items, depth, inputs)
        else this.rewriteBlock(item, keyword, depth + 1)
      } else if (item.type === 'name' && keyword) {
        this.rewriteName(item, keyword, depth + 1)
      } else if (item.type === 'name' && TASK_INPUT.test(item.name)) {
        inputs.push(item)
      }
    }
  }

  private rewriteBlock(block: Group, keyword: NameToken | null, depth: number): void {
    const inputs: NameToken[] = []
    this.visit(block.items, depth, inputs)
    if (inputs.length === 0 && !keyword) return

    const numberOf = (input: NameToken): number => Number(input.name.slice(1) || 1)
    const names = inputNames(
      depth,
      inputs.reduce((most, input) => Math.max(most, numberOf(input)), 0),
    )
    const gap = /\s/.test(this.scene.source.text.charAt(block.start + 1)) ? '' : ' '
    const edits = [
      insert(block.start + 1, ` ${arrowFor(names)}${gap}`),
      ...inputs.map((input) => replace(input, names[numberOf(input) - 1])),
    ]
    this.found.push({ reason: REASON, edits: keyword ? [this.dropKeyword(keyword), ...edits] : edits })
  }

  /** `task name` calls the name with as many inputs as it takes. */
  private rewriteName(token: NameToken, keyword: NameToken, depth: number): void {
    const syntax = this.scene.vocabulary.syntaxOf(token.name)
    const names = inputNames(depth, syntax ? syntax.defaultArity + (syntax.left ? 1 : 0) : 0)
    const body = names.toSpliced(syntax?.left ? 1 : 0, 0, token.text).join(' ')
    this.found.push({
      reason: REASON,
      edits: [this.dropKeyword(keyword), replace(token, `[ ${arrowFor(names)} ${body} ]`)],
    })
  }

  private dropKeyword(keyword: NameToken): Edit {
    const hasSpace = this.scene.source.text[keyword.end] === ' '
    return replace({ start: keyword.start, end: keyword.end + (hasSpace ? 1 : 0) }, '')
  }
}

/** Names cannot be shadowed, so each level of nesting adds a question mark. */
function inputNames(depth: number, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${'?'.repeat(depth)}${index + 1}`)
}

function arrowFor(names: string[]): string {
  return names.length === 1 ? `${names[0]} ->` : `[${names.join(' ')}] ->`
}
