import { describeFigure } from './diagram/describe.ts'
import type { Figure } from './diagram/types.ts'
import type { Experiment } from './experiments/types.ts'
import type { Model } from './model.ts'
import type { AgentKindName, PlotPen, PlotWidget, Widget } from './widgets.ts'

export type WidgetCodeField = 'variable' | 'code' | 'min' | 'max' | 'step' | 'setupCode' | 'updateCode'

export interface WidgetCodePath {
  /** In `model.widgets`. */
  index: number
  field: WidgetCodeField
  /** For a pen's code, the pen's index in its plot. */
  pen?: number
}

/** A piece of code outside the Code tab. */
export interface CodeSite {
  text: string
  kind: 'command' | 'reporter'
  runBy: AgentKindName
  /** For the user: `the button "go"`. */
  description: string
  /** Present for a widget's code. */
  widget?: WidgetCodePath
  /** For an expression of the diagram, its figure's index. */
  figure?: number
}

type Rewrite = (site: CodeSite) => string

/** Every piece of code outside the Code tab, in the order in which `mapCode` visits them. */
export function codeSites(model: Model): CodeSite[] {
  const sites: CodeSite[] = []
  mapCode(model, (site) => {
    sites.push(site)
    return site.text
  })
  return sites
}

/** A copy of the model with each piece of code outside the Code tab rewritten. */
export function mapCode(model: Model, rewrite: Rewrite): Model {
  const { experiments, systemDynamics: diagram } = model
  return {
    ...model,
    widgets: model.widgets.map((widget, index) => mapWidget(widget, index, rewrite)),
    previewCommands: rewrite(observerSite(model.previewCommands, 'command', 'the preview commands')),
    ...(experiments && { experiments: experiments.map((experiment) => mapExperiment(experiment, rewrite)) }),
    ...(diagram && {
      systemDynamics: {
        ...diagram,
        figures: diagram.figures.map((figure, index) => mapFigure(figure, index, rewrite)),
      },
    }),
  }
}

function observerSite(text: string, kind: CodeSite['kind'], description: string): CodeSite {
  return { text, kind, runBy: 'observer', description }
}

/** Such as `the button "go"`. */
function named(noun: string, name: string): string {
  const shown = name.trim().replace(/\s+/g, ' ')
  return `the ${noun} "${shown.length > 30 ? `${shown.slice(0, 30)}…` : shown}"`
}

function mapWidget(widget: Widget, index: number, rewrite: Rewrite): Widget {
  const reporter = (field: WidgetCodeField, text: string, description: string): string =>
    rewrite({ ...observerSite(text, 'reporter', description), widget: { index, field } })
  switch (widget.type) {
    case 'button': {
      const site = observerSite(widget.code, 'command', named('button', widget.label ?? widget.code))
      return { ...widget, code: rewrite({ ...site, runBy: widget.agentKind, widget: { index, field: 'code' } }) }
    }
    case 'monitor':
      return { ...widget, code: reporter('code', widget.code, named('monitor', widget.label ?? widget.code)) }
    case 'slider': {
      const bound = (field: 'min' | 'max' | 'step'): string =>
        reporter(field, widget[field], named('slider', widget.variable))
      return { ...widget, min: bound('min'), max: bound('max'), step: bound('step') }
    }
    case 'plot':
      return mapPlot(widget, index, rewrite)
    default:
      return widget
  }
}

function mapPlot(plot: PlotWidget, index: number, rewrite: Rewrite): PlotWidget {
  const mapOwner = <Owner extends PlotWidget | PlotPen>(owner: Owner, description: string, pen?: number): Owner => {
    const commands = (field: 'setupCode' | 'updateCode'): string =>
      rewrite({ ...observerSite(owner[field], 'command', description), widget: { index, field, pen } })
    return { ...owner, setupCode: commands('setupCode'), updateCode: commands('updateCode') }
  }
  const description = named('plot', plot.name)
  return {
    ...mapOwner(plot, description),
    pens: plot.pens.map((pen, penIndex) => mapOwner(pen, `${named('pen', pen.name)} of ${description}`, penIndex)),
  }
}

function mapExperiment(experiment: Experiment, rewrite: Rewrite): Experiment {
  const description = named('experiment', experiment.name)
  const commands = (text: string): string => rewrite(observerSite(text, 'command', description))
  const reporter = (text: string): string => rewrite(observerSite(text, 'reporter', description))
  return {
    ...experiment,
    preExperiment: commands(experiment.preExperiment),
    setup: commands(experiment.setup),
    go: commands(experiment.go),
    postRun: commands(experiment.postRun),
    postExperiment: commands(experiment.postExperiment),
    exitCondition: reporter(experiment.exitCondition),
    metrics: experiment.metrics.map(reporter),
    runMetricsCondition: reporter(experiment.runMetricsCondition),
  }
}

function mapFigure(figure: Figure, index: number, rewrite: Rewrite): Figure {
  if (!('expression' in figure)) return figure
  const site = observerSite(figure.expression, 'reporter', `the ${describeFigure(figure)}`)
  return { ...figure, expression: rewrite({ ...site, figure: index }) }
}
