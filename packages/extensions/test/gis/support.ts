import { open } from '../support/open.ts'

export const box = (minX, minY, maxX, maxY) => [
  [minX, minY],
  [maxX, minY],
  [maxX, maxY],
  [minX, maxY],
  [minX, minY],
]

/** Each feature is a type, coordinates and perhaps properties. */
export const geoJson = (...features) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: features.map(([type, coordinates, properties]) => ({
      type: 'Feature',
      properties,
      geometry: { type, coordinates },
    })),
  })

/** A ring with a hole on the left, and a plain block that touches it on the right. */
export const LAND = geoJson(
  ['Polygon', [box(-4.5, -2.5, 0.25, 2.5), box(-3.5, -0.5, -2.5, 0.5)], { name: 'West', people: 10 }],
  ['Polygon', [box(0.25, -2.5, 3.55, 2.5)], { name: 'East', people: 50 }],
)

const VARIABLES = 'globals [data] patches-own [value]'
const PROCEDURES = `
  to-report feature [n] report item n gis:feature-list-of data end
  to-report places [f] report map [part -> map gis:location-of part] gis:vertex-lists-of f end`

/** GIS space is the world's own, and `data` is the first of the files. */
export async function openMap(files, code = '', options = {}) {
  const model = await open('gis', `${VARIABLES} ${code} ${PROCEDURES}`, { files, ...options })
  model.run('gis:set-world-envelope [-5.5 5.5 -5.5 5.5]')
  for (const first of Object.keys(files).slice(0, 1)) model.run(`set data gis:load-dataset "${first}"`)
  return model
}
