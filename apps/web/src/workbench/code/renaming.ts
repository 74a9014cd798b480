import { DIAGRAM_SOURCE } from '@bale/engine/system-dynamics'
import {
  applyEdits,
  indexSnippet,
  renameEdits,
  whyNotRename,
  type Definition,
  type Symbols,
  type TextEdit,
} from '@bale/lang/editing'
import { codeSites, mapCode, type Experiment, type Model, type ValueSet, type Widget } from '@bale/model'
import { MAIN_SOURCE, ModelCode, type Includes } from '../editor/model-code.ts'

export interface ModelWithFiles {
  model: Model
  includes: Includes
}

/** A rename of the name at a place, throughout a model: its files, widgets, experiments and preview commands. */
export class Renaming {
  private constructor(
    private readonly before: ModelWithFiles,
    private readonly symbols: Symbols,
    readonly definition: Definition,
  ) {}

  /** Null unless a name of the model's own is there. */
  static at(before: ModelWithFiles, source: string, offset: number): Renaming | null {
    const snippets = codeSites(before.model).map(({ text }, index) => indexSnippet(text, siteSource(index)))
    const symbols = new ModelCode(before.model, before.includes).symbols.with(...snippets)
    const name = symbols.nameAt(source, offset)
    const definition = name && symbols.definitionOf(name)
    return definition ? new Renaming(before, symbols, definition) : null
  }

  whyNot(newName: string): string | null {
    if (this.definition.source === DIAGRAM_SOURCE) return 'This name belongs to the System Dynamics diagram.'
    return whyNotRename(this.symbols, this.definition, newName)
  }

  edits(newName: string): TextEdit[] {
    // The diagram's code is made anew from its expressions, which are among the sites.
    return renameEdits(this.symbols, this.definition, newName).filter(({ source }) => source !== DIAGRAM_SOURCE)
  }

  apply(newName: string): ModelWithFiles {
    const edits = this.edits(newName)
    const edited = (source: string, text: string): string =>
      applyEdits(
        text,
        edits.filter((edit) => edit.source === source),
      )
    let site = 0
    const model = mapCode(this.before.model, ({ text }) => edited(siteSource(site++), text))
    return {
      model: { ...this.withVariableRenamed(model, newName), code: edited(MAIN_SOURCE, model.code) },
      includes: new Map([...this.before.includes].map(([path, text]) => [path, edited(path, text)])),
    }
  }

  /** Widgets and experiments also name globals outside any code. */
  private withVariableRenamed(model: Model, newName: string): Model {
    if (this.definition.kind === 'local') return model
    const isRenamed = (name: string | null): boolean => name?.toLowerCase() === this.definition.name
    const inValueSet = (values: ValueSet): ValueSet =>
      isRenamed(values.variable) ? { ...values, variable: newName } : values

    function inWidget(widget: Widget): Widget {
      if (!('variable' in widget && isRenamed(widget.variable))) return widget
      return { ...widget, variable: newName, ...('label' in widget && isRenamed(widget.label) && { label: newName }) }
    }
    function inExperiment(experiment: Experiment): Experiment {
      const subExperiments = experiment.subExperiments.map((sets) => sets.map(inValueSet))
      return { ...experiment, constants: experiment.constants.map(inValueSet), subExperiments }
    }
    const { widgets, experiments } = model
    return {
      ...model,
      widgets: widgets.map(inWidget),
      ...(experiments && { experiments: experiments.map(inExperiment) }),
    }
  }
}

function siteSource(index: number): string {
  return `site:${index}`
}
