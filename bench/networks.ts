// Large networks and maps. Run: npx tsx bench/networks.ts
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { modelSource, rounded, seconds, startControl } from './control.ts'

const CODE = 'extensions [ nw gis ] globals [ data result ] links-own [ weight ] patches-own [ value ]'
const POLYGONS_ACROSS = 100
const VERTICES = 100

/** In order: each may rest on those before it. */
const STEPS: Record<string, string> = {
  'preferential attachment, 100,000 turtles': 'nw:generate-preferential-attachment turtles links 100000 2',
  'page rank of all': 'set result max [ nw:page-rank ] of turtles',
  'maximal cliques': 'set result nw:maximal-cliques',
  'random weights': 'ask links [ set weight 1 + random 9 ]',
  'weighted distance from each turtle to one': 'ask turtles [ set result nw:weighted-distance-to turtle 0 weight ]',
  'Watts-Strogatz, 5,000 turtles': 'clear-all nw:generate-watts-strogatz turtles links 5000 3 0.1',
  'betweenness of all': 'set result max [ nw:betweenness-centrality ] of turtles',
  'Louvain communities': 'set result nw:louvain-communities',
  'mean path length': 'set result nw:mean-path-length',
  'load 10,000 polygons, 1,000,000 vertices': 'clear-all resize-world 0 499 0 499 set data gis:load-dataset "MAP"',
  'coverage of 250,000 patches': 'gis:apply-coverage data "id" value',
  'those patches intersecting the dataset': 'set result patches gis:intersecting data',
  'the patches intersecting each polygon':
    'foreach gis:feature-list-of data [ f -> set result patches gis:intersecting f ]',
  'each of 100,000 turtles in the dataset?':
    'crt 100000 [ setxy random-xcor random-ycor set result gis:contains? data self ]',
}

/** A wavy disc in each square of a grid. */
function polygon(id: number): object {
  const ring = Array.from({ length: VERTICES }, (_, index) => {
    const angle = (2 * Math.PI * index) / VERTICES
    const radius = 0.4 + 0.08 * Math.sin(7 * angle + id)
    return [
      (id % POLYGONS_ACROSS) + radius * Math.cos(angle),
      Math.floor(id / POLYGONS_ACROSS) + radius * Math.sin(angle),
    ]
  })
  return { type: 'Feature', properties: { id }, geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] } }
}

const folder = mkdtempSync(join(tmpdir(), 'bale-bench-'))
const map = join(folder, 'map.geojson').replaceAll('\\', '/')
const features = Array.from({ length: POLYGONS_ACROSS ** 2 }, (_, id) => polygon(id))
writeFileSync(map, JSON.stringify({ type: 'FeatureCollection', features }))

const control = startControl()
try {
  await control.call('open', { source: modelSource(CODE) })
  await control.call('command', { code: 'random-seed 1', agent: 'observer' })
  for (const [name, code] of Object.entries(STEPS)) {
    const time = await seconds(() => control.call('command', { code: code.replace('MAP', map), agent: 'observer' }))
    console.log(`${name}: ${rounded(time)} s`)
  }
  console.log(`peak memory: ${control.peakMegabytes()} MB`)
} finally {
  control.stop()
  rmSync(folder, { recursive: true })
}
