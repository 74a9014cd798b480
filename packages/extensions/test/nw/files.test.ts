import { describe, expect, it } from 'vitest'
import { open } from '../support/open.ts'

const CODE = `breed [mice mouse] turtles-own [note x] mice-own [age]
  directed-link-breed [arcs arc] undirected-link-breed [edges edge] links-own [weight]
  to-report each [agents field] report map [a -> [runresult field] of a] sort agents end`

const AWKWARD = String.raw`"a, \"b\" 'c' <d> &amp; ]]> [e] # é 😀\\\n*Tie data\nedgedef> f"`

describe('saving and loading', () => {
  it.each(['gdf', 'gexf', 'gml', 'vna', 'graphml'])('keeps breeds, weights and awkward text in %s', async (format) => {
    const { run, report } = await open('nw', CODE)
    run(`create-mice 2 crt 1 ask turtles [ set note ${AWKWARD} set label ${AWKWARD} setxy who 1.5 set color [1 2 3] ]
      ask turtle 1 [ create-arc-to turtle 0 [ set weight 1e-9 ] create-edge-with turtle 2 [ set weight 4 ] ]`)
    const state = '(list each turtles "(list self note label xcor ycor color hidden?)" each links "list self weight")'
    const before = report(state)
    run(`nw:save-${format} "net" ca nw:load-${format} "net" ${format === 'graphml' ? '' : 'turtles links'}`)
    expect(report(state)).toBe(before)
  })

  it('keeps labels, weights and directions in DL', async () => {
    const { run, report } = await open('nw', CODE)
    run(`crt 3 [ set label ${AWKWARD} ] ask turtle 2 [ create-arc-to turtle 0 [ set weight 2.5 ] ]`)
    run('nw:save "net.DL" ca nw:load "net.DL" mice arcs')
    expect(report(`list each links "list self weight" all? mice [label = ${AWKWARD}]`)).toBe('[[[(arc 2 0) 2.5]] true]')
  })

  it("writes and reads the manual's matrix", async () => {
    const { run, report, folder } = await open('nw', CODE)
    run('nw:generate-ring turtles arcs 3 nw:save-matrix "m.txt"')
    expect(String(folder.get('m.txt'))).toBe('0.00 1.00 0.00\n0.00 0.00 1.00\n1.00 0.00 0.00\n')
    run('ca nw:load-matrix "m.txt" mice edges [ set age 3 ]')
    expect(report('list count edges [age] of mice')).toBe('[3 [3 3 3]]')
  })
})

describe("other programs' files", () => {
  it.each([
    ['a.dl', 'DL N = 3\nDATA:\n0 2 0\n0 0 1\n0 0 0\n'],
    ['a.dl', 'dl n=3 format=edgelist1\nlabels embedded:\ndata:\na b 2\nb c\n'],
    ['a.dl', 'dl n=3\nlabels embedded\ndata:\n a b c\na 0 2 0\nb 0 0 1\nc 0 0 0'],
    ['a.gml', '# note\ngraph [ directed 1 edge [ source 7 target 8 value 2 ] edge [source 8 target 9 weight 1] ]'],
    [
      'a.gdf',
      '\uFEFFnodedef>name\r\na\r\n\r\nb\r\nedgedef>node1,node2,directed,weight\r\na,b,true,2\r\nb,c,true,1\r\nc,c,true,1',
    ],
    ['a.vna', '*tie data\nFROM TO strength\n"a 1" b 2\nb c 1\n'],
    [
      'a.gexf',
      `<gexf><graph defaultedgetype="directed"><edges><edge source="a" target="b" weight="2"/>
        <edge source="b" target="c" weight="1"/></edges></graph></gexf>`,
    ],
  ])('reads %s: %j', async (name, text) => {
    const { run, report } = await open('nw', CODE, { files: { [name]: text } })
    run(`nw:load "${name}" turtles links`)
    expect(report('each links "list self weight"')).toBe('[[(link 0 1) 2] [(link 1 2) 1]]')
    expect(report('all? links [is-directed-link? self]')).toBe('true')
  })

  it('reads a node list', async () => {
    const files = { 'a.dl': 'dl n=3, format = nodelist1\nlabels:\nx,y,z\ndata:\n1 2 3\n' }
    const { run, report } = await open('nw', CODE, { files })
    run('nw:load-dl "a.dl" turtles links')
    expect(report('list sort links each turtles "label"')).toBe('[[(link 0 1) (link 0 2)] ["x" "y" "z"]]')
  })

  it('takes defaults from GraphML, sorts by id, and passes over what a turtle cannot hold', async () => {
    const text = `<graphml><key id="d0" for="node" attr.name="note" attr.type="int"><default>7</default></key>
      <graph><node id="b"><data key="shape">blob</data></node><node id="a"><data key="d0">1</data></node></graph></graphml>`
    const { run, report } = await open('nw', CODE, { files: { 'a.xml': text } })
    run('nw:load-graphml "a.xml"')
    expect(report('each turtles "list note shape"')).toBe('[[1 "default"] [7 "default"]]')
  })

  it.each([
    ['load', 'a.gdf', 'name,age\n1,2', 'Cannot read a.gdf. Line 1: Expected a header that starts with nodedef>'],
    ['load', 'a.gdf', 'nodedef>name\n1\n"2', 'Line 3: A quotation mark is not closed'],
    ['load', 'a.gdf', 'nodedef>name\n1\n2,3', 'Line 3: This row has more fields'],
    ['load', 'a.gml', 'graph [\nnode [ id 1 ]\nnode [', 'Line 3: This [ is never closed'],
    ['load', 'a.gml', 'graph [ node [ id 1 ]\nedge [ source 1 ] ]', 'Line 2: This list lacks its target'],
    ['load', 'a.gexf', '<graphml/>', 'Expected <gexf>'],
    ['load', 'a.gexf', '<gexf>\n<graph>', 'The XML is malformed'],
    ['load', 'a.vna', '', 'no heading'],
    ['load', 'a.dl', 'dl n=2\ndata:\n0 1 1', 'needs 4 entries, but this has 3'],
    ['load', 'a.dl', 'dl n=2 format=el1\ndata:\n1 3', 'Line 3: Expected one of the 2 nodes'],
    ['load', 'a.graphml', '<graphml/>', 'nw:load-graphml'],
    ['load-matrix', 'a.txt', '0 1\n1', 'Line 2: The matrix has 2 rows, but this one has 1'],
    ['load-matrix', 'a.txt', 'a b\n1 0', 'Line 1: Each entry must be a number'],
  ])('%s refuses %s: %j, and makes nothing', async (primitive, name, text, message) => {
    const { run, report } = await open('nw', CODE, { files: { [name]: text } })
    expect(() => run(`nw:${primitive} "${name}" turtles links`)).toThrow(message)
    expect(report('count turtles')).toBe('0')
  })
})
