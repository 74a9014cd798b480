import { isKeyword, type NameToken } from '../lex/token.ts'
import { isBlock, nameOf, namesIn, type Group, type Item, type Outline } from './outline.ts'

/** `globals [ … ]` and the like. */
export interface Section {
  keyword: NameToken
  block: Group
}

export interface ProcedureHeading {
  keyword: NameToken
  name: string
  inputs: NameToken[]
}

export interface Declarations {
  sections: Section[]
  procedures: ProcedureHeading[]
}

const BREED_KEYWORDS = new Set(['breed', 'directed-link-breed', 'undirected-link-breed'])

export function readDeclarations({ items }: Outline): Declarations {
  const declarations: Declarations = { sections: [], procedures: [] }
  let isInProcedure = false
  items.forEach((keyword, index) => {
    if (keyword.type !== 'name') return
    const next: Item | undefined = items[index + 1]
    if (keyword.name === 'end') {
      isInProcedure = false
    } else if (keyword.name === 'to' || keyword.name === 'to-report') {
      isInProcedure = true
      declarations.procedures.push({ keyword, name: nameOf(next) ?? '', inputs: namesIn(items[index + 2]) })
    } else if (!isInProcedure && isBlock(next) && (isKeyword(keyword.name) || /^breeds?$/.test(keyword.name))) {
      declarations.sections.push({ keyword, block: next })
    }
  })
  return declarations
}

export function isBreedSection(section: Section): boolean {
  return BREED_KEYWORDS.has(section.keyword.name)
}

export function sectionNamed(declarations: Declarations, keyword: string): Section | undefined {
  return declarations.sections.find((section) => section.keyword.name === keyword)
}
