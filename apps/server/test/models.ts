/** Small .nlogo files. Fields are separated by `|` here, and by line breaks in the file. */
const widget = (type, fields) => `${type}|0|0|100|40|${fields}`.replaceAll('|', '\n')

export const button = (label, code, forever = false) =>
  widget('BUTTON', `${label}|${code}|${forever ? 'T' : 'NIL'}|1|T|OBSERVER|NIL|NIL|NIL|NIL|1`)
export const slider = (name, min, max, value) =>
  widget('SLIDER', `${name}|${name}|${min}|${max}|${value}|1|1|NIL|HORIZONTAL`)
export const toggle = (name) => widget('SWITCH', `${name}|${name}|1|1|-1000`)
export const chooser = (name, choices) => widget('CHOOSER', `${name}|${name}|${choices}|0`)
export const input = (name) => widget('INPUTBOX', `${name}|NIL|1|0|String`)
export const monitor = (label, code) => widget('MONITOR', `${label}|${code}|3|1|11`)
export const output = () => widget('OUTPUT', '12')
export const plot = (name, update = '') =>
  widget('PLOT', `${name}|NIL|NIL|0|10|0|10|true|false|"" ""|PENS|"pen" 1.0 0 -16777216 true "" "${update}"`)

const view = widget('GRAPHICS-WINDOW', '-1|-1|10.0|1|10|1|1|1|0|1|1|1|-5|5|-5|5|1|1|1|ticks|30.0')
const clientView = widget('VIEW', '0|0|0|1|1|1|1|1|0|1|1|1|-5|5|-5|5')
const clientButton = (label) => widget('BUTTON', `${label}|NIL|NIL|1|T|OBSERVER|NIL|NIL`)
const clientMonitor = (label) => widget('MONITOR', `${label}|NIL|3|1`)

export function model(code, widgets = [], clientWidgets = []) {
  const sections = [code, [view, ...widgets].join('\n\n'), '## WHAT IS IT?\n\nA *small* test.', '', 'NetLogo 6.4.0']
  return [...sections, '', '', '', clientWidgets.join('\n\n'), '', '0', ''].join('\n@#$#@#$#@\n')
}

/** Keeps a list of what it hears, gives each student a turtle, and counts their presses. */
export const activity = model(
  `globals [ heard ]
turtles-own [ user presses ]
to startup  hubnet-reset  set heard []  reset-ticks  end
to go
  while [ hubnet-message-waiting? ] [ hubnet-fetch-message  listen ]
  ask turtles [ hubnet-send user "Presses" presses ]
  display
end
to listen
  let source hubnet-message-source
  if hubnet-enter-message? [ set heard lput (list source "enter") heard  crt 1 [ set user source ]  stop ]
  if hubnet-exit-message? [ set heard lput (list source "exit") heard  ask turtles with [ user = source ] [ die ]  stop ]
  set heard lput (list source hubnet-message-tag hubnet-message) heard
  if hubnet-message-tag = "Step" [ ask turtles with [ user = source ] [ set presses presses + 1  fd 1 ] ]
end`,
  [button('go', 'go', true), plot('Shared'), plot('Own'), plot('Private')],
  [
    clientView,
    clientButton('Step'),
    clientMonitor('Presses'),
    clientMonitor('News'),
    slider('stride', 0, 10, 1),
    toggle('ready?'),
    chooser('side', '1 2 3'),
    input('answer'),
    plot('Shared'),
    plot('Own'),
  ],
)
