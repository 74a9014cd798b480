/** Which of a library's other files belong to which model. Many models share a folder, and nothing says. */
import { posix } from 'node:path'

/** Other kinds, which may be someone's own documents, are taken only if a model names them. */
const MODEL_DATA =
  /\.(nls|txt|csv|tsv|dat|asc|grd|png|jpe?g|gif|bmp|shp|shx|dbf|cpg|prj|geojson|xml|graphml|gml|gdf|gexf|dl|vna|wav)$/i

export interface LibraryModel {
  path: string
  /** The whole file, in lower case. */
  text: string
}

/**
 * For each model, the files that it names, beside or below it. A data file that none names goes to all the models
 * nearest to it, since code may build a name, or ask the user for one.
 */
export function companionsOf(models: LibraryModel[], files: string[]): Map<string, string[]> {
  const companions = new Map(models.map(({ path }): [string, string[]] => [path, []]))
  const previews = new Set(models.map(({ path }) => previewPathOf(path)))
  for (const file of files) {
    const above = models.filter(({ path }) => file.startsWith(folderOf(path)))
    let owners = above.filter((model) => names(model, file, previews.has(file)))
    if (owners.length === 0 && MODEL_DATA.test(file) && !previews.has(file)) {
      const nearest = above.reduce((longest, { path }) => Math.max(longest, folderOf(path).length), 0)
      owners = above.filter(({ path }) => folderOf(path).length === nearest)
    }
    for (const { path } of owners) companions.get(path)?.push(file)
  }
  return companions
}

export function previewPathOf(modelPath: string): string {
  return modelPath.replace(/\.[^.]+$/, '.png')
}

/** With its last slash; empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1)
}

function names({ path, text }: LibraryModel, file: string, isPreview: boolean): boolean {
  const relative = file.slice(folderOf(path).length).toLowerCase()
  if (text.includes(relative)) return true
  if (isPreview || !MODEL_DATA.test(file)) return false
  // `rivers.shp` brings `rivers.dbf`, and `(word "map" level ".csv")` every numbered map.
  const stem = relative.slice(0, -posix.extname(relative).length)
  return (
    text.includes(`"${stem}.`) ||
    text.includes(`"${stem}"`) ||
    (/\D\d+$/.test(stem) && text.includes(`"${stem.replace(/\d+$/, '')}"`))
  )
}
