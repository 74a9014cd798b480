import { ModelFileError, quoteForMessage } from '../errors.ts'
import { fileLimits } from '../limits.ts'
import type { Block } from '../nlogo/sections.ts'
import { splitWords, type Word } from '../text/escapes.ts'
import { requireInteger, requireNumber } from '../text/numbers.ts'
import { hasValidEnds, isArrow, simplified } from './geometry.ts'
import type { ArrowFigure, Diagram, Figure, FigureTextPath, PlacedFigure, Point } from './types.ts'

/** A numbered object of the tree. A connector or a wrapper stands for the figure that it belongs to. */
interface TreeObject {
  figure?: Figure
}

type PlacedWord = Word & { line: number }
type FigureTexts = Record<FigureTextPath['field'], PlacedWord>

/** Reads the system dynamics section of a .nlogo file. */
export function readDiagramTree(section: Block): Diagram {
  return new TreeReader(section).readDiagram()
}

/** The quoted word that holds a figure's name or expression. */
export function findInDiagramTree(section: Block, { figure, field }: FigureTextPath): PlacedWord | undefined {
  const reader = new TreeReader(section)
  reader.readDiagram()
  return reader.texts.get(reader.figures[figure])?.[field]
}

class TreeReader {
  figures: Figure[] = []
  readonly texts = new Map<Figure, FigureTexts>()
  private readonly words: PlacedWord[]
  private position = 0
  private line: number
  private depth = 0
  private readonly objects: TreeObject[] = []
  private readonly ends = new Map<ArrowFigure, (Figure | undefined)[]>()

  constructor(section: Block) {
    this.line = section.firstLine
    this.words = section.lines.flatMap((text, index) => {
      this.line = section.firstLine + index
      const words = splitWords(text) ?? this.fail('a string has no closing double quote')
      return words.map((word) => ({ ...word, line: this.line }))
    })
  }

  readDiagram(): Diagram {
    const dt = requireNumber(this.next().text, "The system dynamics diagram's dt", this.line)
    if (this.position === this.words.length) return { dt, figures: [] }
    if (!this.next().text.endsWith('.AggregateDrawing')) this.fail('it does not start with a drawing')
    this.objects.push({})
    const figures = this.repeat(() => this.readObject().figure ?? this.fail('a figure is missing'))
    this.figures = figures

    const indexes = new Map<Figure | undefined, number>(figures.map((figure, index) => [figure, index]))
    for (const [arrow, [start, end]] of this.ends) {
      arrow.from = indexes.get(start) ?? -1
      arrow.to = indexes.get(end) ?? -1
    }
    if (figures.some((figure) => isArrow(figure) && !hasValidEnds(figure, figures))) {
      this.fail('an arrow does not join two figures')
    }
    return simplified({ dt, figures })
  }

  private readObject(): TreeObject {
    const className = this.next().text
    if (className === 'NULL') return {}
    if (className === 'REF') return this.objects.at(this.integer()) ?? this.fail('a REF names no earlier object')

    const object: TreeObject = {}
    this.objects.push(object)
    if (++this.depth > fileLimits.nesting) this.fail(`it is nested more than ${fileLimits.nesting} deep`)
    const name = className.slice(className.lastIndexOf('.') + 1)
    if (name.endsWith('Connector')) object.figure = this.readObject().figure
    else if (name === 'StockFigure') object.figure = this.readStock()
    else if (name === 'ConverterFigure') object.figure = this.readConverter()
    else if (name === 'ReservoirFigure') object.figure = { type: 'reservoir', ...this.readPlace() }
    else if (name === 'RateConnection') object.figure = this.readRate()
    else if (name === 'BindingConnection') object.figure = this.readBinding()
    else if (!name.endsWith('Reservoir')) this.fail(`${quoteForMessage(className)} is no part of a diagram`)
    this.depth--
    return object
  }

  private readStock(): Figure {
    const place = this.readPlace()
    const wrapper = this.openWrapper('Stock')
    const texts = { name: this.quoted(), expression: this.quoted() }
    wrapper.figure = { type: 'stock', ...place, ...plain(texts), allowNegative: this.integer() === 0 }
    this.texts.set(wrapper.figure, texts)
    return wrapper.figure
  }

  private readConverter(): Figure {
    const place = this.readPlace()
    this.openWrapper('Converter')
    const texts = { expression: this.quoted(), name: this.quoted() }
    const converter: Figure = { type: 'converter', ...place, ...plain(texts) }
    this.texts.set(converter, texts)
    return converter
  }

  private readRate(): Figure {
    const { points, start, end } = this.readArrow()
    this.openWrapper('Rate')
    const texts = { expression: this.quoted(), name: this.quoted() }
    // NetLogo computes with these two, so they win over where the arrow is drawn.
    const [source, sink] = [this.readObject().figure, this.readObject().figure]
    const rate: Figure = { type: 'rate', from: -1, to: -1, points, ...plain(texts), twoWay: this.integer() !== 0 }
    this.texts.set(rate, texts)
    this.ends.set(rate, [source ?? start, sink ?? end])
    return rate
  }

  private readBinding(): Figure {
    const { points, start, end } = this.readArrow()
    const binding: Figure = { type: 'binding', from: -1, to: -1, points }
    this.ends.set(binding, [start, end])
    return binding
  }

  private readArrow(): { points: Point[]; start?: Figure; end?: Figure } {
    const points = this.repeat((): Point => [this.integer(), this.integer()])
    this.skip(5) // Two decorations and a colour, which never vary.
    return { points, start: this.readObject().figure, end: this.readObject().figure }
  }

  private readPlace(): Omit<PlacedFigure, 'type'> {
    this.skip(5) // "attributes" "attributes" 1 "FillColor" "Color"
    return {
      fill: [this.integer(), this.integer(), this.integer()],
      x: this.integer(),
      y: this.integer(),
      size: [this.integer(), this.integer()],
    }
  }

  private openWrapper(kind: string): TreeObject {
    if (!this.next().text.endsWith(kind)) this.fail(`a figure lacks its ${kind.toLowerCase()}`)
    const wrapper: TreeObject = {}
    this.objects.push(wrapper)
    return wrapper
  }

  /** Reads a count, and then that many items. */
  private repeat<T>(readItem: () => T): T[] {
    const items: T[] = []
    for (let remaining = this.integer(); remaining > 0; remaining--) items.push(readItem())
    return items
  }

  private quoted(): PlacedWord {
    const word = this.next()
    return word.quoted ? word : this.fail(`${quoteForMessage(word.text)} stands where a quoted string should`)
  }

  private integer(): number {
    return requireInteger(this.next().text, 'This field of the system dynamics diagram', this.line)
  }

  private skip(count: number): void {
    for (let skipped = 0; skipped < count; skipped++) this.next()
  }

  private next(): PlacedWord {
    const word = this.words.at(this.position++) ?? this.fail('it is cut short')
    this.line = word.line
    return word
  }

  private fail(problem: string): never {
    throw new ModelFileError(`The system dynamics diagram cannot be read: ${problem}.`, this.line)
  }
}

function plain({ name, expression }: FigureTexts): { name: string; expression: string } {
  return { name: name.text, expression: expression.text }
}
