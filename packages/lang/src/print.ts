import type { Constant } from './lex/token.ts'
import type { AnonymousNode, Command, Expression } from './tree.ts'

/**
 * An anonymous procedure's source as NetLogo prints it: rebuilt from the parse, with no comments or parentheses.
 * `listText` writes a list literal, since how numbers print is the engine's business.
 */
export function printAnonymous(procedure: AnonymousNode, listText: (list: Constant) => string): string {
  return print(procedure)

  function print(node: Expression | Command): string {
    switch (node.type) {
      case 'literal':
        return node.text ?? listText(node.value)
      case 'primitive':
      case 'call': {
        const words = node.inputs.map(print)
        words.splice(node.type === 'primitive' && node.syntax.left ? 1 : 0, 0, node.text)
        return words.join(' ')
      }
      case 'let':
      case 'set': {
        const names = node.targets.map(print).join(' ')
        return `${node.text} ${node.isPattern ? `[${names}]` : names} ${print(node.value)}`
      }
      case 'command-block':
      case 'reporter-block':
        return ['[', ...contents(node), ']'].join(' ')
      case 'anonymous':
        return node.form === 'concise' ? conciseName(node) : ['[', ...head(node), ...contents(node.body), ']'].join(' ')
      default:
        return node.text
    }
  }

  function contents(block: AnonymousNode['body']): string[] {
    return block.type === 'reporter-block'
      ? [print(block.expression)]
      : block.statements.map((each) => print(each.command))
  }
}

function head({ form, parameters }: AnonymousNode): string[] {
  const names = parameters.map((parameter) => parameter.name)
  if (form === 'no-arrow') return []
  return form === 'bracketed' ? [`[${names.join(' ')}]`, '->'] : [...names, '->']
}

function conciseName({ body }: AnonymousNode): string {
  const call = body.type === 'reporter-block' ? body.expression : body.statements[0].command
  return 'text' in call ? (call.text ?? '') : ''
}
