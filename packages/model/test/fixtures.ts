export const SEPARATOR = '@#$#@#$#@'

/** A widget's lines, given with `|` between them. */
export const widget = (fields) => fields.replaceAll('|', '\n')

export const VIEW = widget('GRAPHICS-WINDOW|210|10|647|448|-1|-1|13.0|1|10|1|1|1|0|1|0|1|-3|4|-5|6|1|1|1|ticks|30.0')

/** The text of a .nlogo file. */
export function nlogo({
  code = '',
  widgets = [],
  view = VIEW,
  info = '',
  turtleShapes = '',
  version = 'NetLogo 6.4.0',
  diagram = '',
  experiments = '',
  clientWidgets = [],
  linkShapes = '',
} = {}) {
  const blocks = (list) => list.map((lines) => `${lines}\n`).join('\n')
  const sections = [code, blocks([view, ...widgets]), info, turtleShapes, version, '', diagram, experiments]
  sections.push(blocks(clientWidgets), linkShapes, '0', '')
  return sections.map((text) => (text === '' ? '' : `${text}\n`)).join(`${SEPARATOR}\n`)
}

const SHAPE = ['kite', 'true', '3', 'Polygon -7500403 true true 150 0 90 120 150 300', 'Line -1 false 1 2 3 4']
const LINK_SHAPE = ['road', '0.5', '-0.2 0 0.0 1.0', '0.0 1 4.0 4.0', '0.2 0 0.0 1.0', 'link direction', 'true', '0']

const DIAGRAM = `0.25
    org.nlogo.sdm.gui.AggregateDrawing 5
        org.nlogo.sdm.gui.StockFigure "attributes" "attributes" 1 "FillColor" "Color" 225 225 182 200 100 60 40
            org.nlogo.sdm.gui.WrappedStock "tank" "5" 1
        org.nlogo.sdm.gui.ReservoirFigure "attributes" "attributes" 1 "FillColor" "Color" 192 192 192 10 105 30 30
        org.nlogo.sdm.gui.RateConnection 3 40 120 110 150 190 120 NULL NULL 0 0 0
            org.jhotdraw.figures.ChopEllipseConnector REF 3
            org.jhotdraw.standard.ChopBoxConnector REF 1
            org.nlogo.sdm.gui.WrappedRate "tap * 2" "filling"
                org.nlogo.sdm.gui.WrappedReservoir REF 2 0
        org.nlogo.sdm.gui.ConverterFigure "attributes" "attributes" 1 "FillColor" "Color" 1 2 3 90 20 50 50
            org.nlogo.sdm.gui.WrappedConverter "3" "tap"
        org.nlogo.sdm.gui.BindingConnection 2 115 70 110 150 NULL NULL 0 0 0
            org.jhotdraw.contrib.ChopDiamondConnector REF 9
            org.nlogo.sdm.gui.ChopRateConnector REF 4`

const EXPERIMENTS = `<experiments>
  <experiment name="sweep" repetitions="2" sequentialRunOrder="false" runMetricsEveryStep="false">
    <setup>setup</setup>
    <go>go</go>
    <postRun>print 1</postRun>
    <timeLimit steps="9"/>
    <exitCondition>ticks &gt; 5</exitCondition>
    <metric>count turtles</metric>
    <steppedValueSet variable="speed" first="0" step="0.5" last="2"/>
    <subExperiment>
      <enumeratedValueSet variable="mode">
        <value value="&quot;a b&quot;"/>
        <value value="[1 true]"/>
      </enumeratedValueSet>
    </subExperiment>
  </experiment>
</experiments>`

/** Every section and every kind of widget, as NetLogo 6.4 writes them. */
export const FULL_MODEL = nlogo({
  code: '; Café “Über” – 5 €\nto setup\n  clear-all\nend',
  widgets: [
    'BUTTON|10|20|80|53|NIL|setup\\nprint \\"hi\\"|T|1|T|TURTLE|NIL|G|NIL|NIL|0',
    'SLIDER|10|60|182|93|speed|speed|0|max-pxcor * 2|1.5|0.5|1|m/s|VERTICAL',
    'SWITCH|10|100|113|133|rain?|rain?|0|1|-1000',
    'CHOOSER|10|140|148|185|mode|mode|"a b" 2 true [1 "x"]|3',
    'INPUTBOX|10|190|165|250|motto|one\\ntwo|1|1|String (commands)',
    'MONITOR|10|260|90|305|Größe|count turtles|2|1|11',
    'TEXTBOX|10|310|160|330|Read me|14|15.0|1',
    'OUTPUT|10|340|250|394|12',
    'PLOT|10|400|210|550|Totals|time|NIL|0.0|10.0|-1.0|1.0E-4|true|false|"" "print 1"|PENS|"all" 1.0 1 -2674135 true "" "plot count turtles"',
  ].map(widget),
  info: '## What is it?\n\nA test.',
  turtleShapes: SHAPE.join('\n'),
  diagram: DIAGRAM,
  experiments: EXPERIMENTS,
  clientWidgets: [
    'VIEW|100|10|260|250|0|0|0|1|1|1|1|1|0|1|1|1|-3|4|-5|6',
    'BUTTON|5|5|65|38|Up|NIL|NIL|1|T|OBSERVER|NIL|I',
    'MONITOR|5|45|95|94|You are:|NIL|3|1',
    'CHOOSER|5|100|95|145|Pick one|Pick one|\\"tea\\" \\"milk\\"|0',
  ].map(widget),
  linkShapes: LINK_SHAPE.join('\n'),
})

/** With what only NetLogo 7 has. */
export const NETLOGO_7_MODEL = `<?xml version="1.0" encoding="utf-8"?>
<model version="NetLogo 7.0.1" snapToGrid="true">
  <code><![CDATA[to go if 1 < 2 [ print [[1]]\uE000> ] end]]></code>
  <widgets>
    <view x="1" y="2" width="30" height="40" minPxcor="-1" maxPxcor="2" minPycor="-3" maxPycor="4" patchSize="9.5"
      wrappingAllowedX="false" wrappingAllowedY="true" fontSize="10" updateMode="1" showTickCounter="true" frameRate="30.0"/>
    <monitor x="1" y="2" width="3" height="4" precision="1" fontSize="11" units="kg">1 + 1</monitor>
    <note x="1" y="2" width="3" height="4" fontSize="12" markdown="true" textColorLight="-2674135" backgroundDark="-1">*hi*</note>
    <chooser x="1" y="2" width="3" height="4" variable="c" current="1">
      <choice type="string" value="a &amp; b"/><choice type="double" value="2.0"/><choice type="list">[1 "x"]</choice>
    </chooser>
    <plot x="1" y="2" width="3" height="4" display="P" xMin="0" xMax="1" yMin="0" yMax="1" autoPlotX="true" autoPlotY="false" legend="false">
      <setup> </setup><update/>
    </plot>
    <dial x="1"><needle/></dial>
  </widgets>
  <turtleShapes>
    <shape name="dot" rotatable="false" editableColorIndex="0">
      <circle x="1" y="2" diameter="3" color="-1920102913" filled="true" marked="true"/>
    </shape>
  </turtleShapes>
  <resources>
    <resource name="data" extension="csv">a,b
${SEPARATOR}
</resource>
    <resource name="map" extension="png">AQID</resource>
  </resources>
  <reviews stars="5"/>
</model>
`
