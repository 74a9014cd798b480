import { readdirSync, readFileSync, statSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { decodeText } from '@bale/model'
import { type Lender, MEGABYTE } from '@bale/sandbox'
import { literally } from '../literally.ts'

const MAX_LENT_BYTES = 32 * MEGABYTE

export const CODE_AND_PICTURES = /\.(nls|png|jpe?g|gif|bmp)$/i
const DATA =
  /\.(nlogox?(3d)?|txt|csv|tsv|dat|json|xml|asc|grd|shp|shx|dbf|cpg|prj|geojson|graphml|gml|gdf|gexf|dl|vna|net|mat)$/i
export const CODE_DATA_AND_PICTURES = new RegExp(`${CODE_AND_PICTURES.source}|${DATA.source}`, 'i')

/** Folders that hold a person's own documents beside whatever model was dropped there. */
const CATCH_ALL = /^(desktop|documents|downloads|)$/i
/** The start of a name in a model's text that ends like a file's. */
const FILE_STEM = /[^"&;/\\\n]{1,100}(?=\.\w{2,8}(?:\\?"|&quot;))/g

/** What a lender lends, as plain data, so that a room can borrow again after a restart. */
export interface Loan {
  folder: string
  kinds: RegExp
}

const loans = new WeakMap<Lender, Loan>()

export function loanOf(lender: Lender | undefined): Loan | undefined {
  return lender && loans.get(lender)
}

/** Lets a room copy in files of some kinds from a model's own folder: never hidden ones, and never through a link. */
export function folderLender(folder: string, kinds: RegExp): Lender {
  const lender: Lender = (path) => {
    if (!kinds.test(path)) return undefined
    try {
      const found = path.split('/').reduce<string | undefined>(findEntry, folder)
      return found && statSync(found).size <= MAX_LENT_BYTES ? readFileSync(found) : undefined
    } catch {
      return undefined
    }
  }
  loans.set(lender, { folder: resolve(folder), kinds })
  return lender
}

/**
 * For a model anywhere on this machine. Some activities run what students type, so in a folder such as Downloads only
 * the data that the model's own text names is lent. A shapefile's companions share its stem.
 */
export function lenderBeside(modelPath: string, modelBytes: Uint8Array): Lender {
  const folder = dirname(resolve(modelPath))
  const isCatchAll = CATCH_ALL.test(basename(folder)) || folder === homedir() || folder === tmpdir()
  if (!isCatchAll) return folderLender(folder, CODE_DATA_AND_PICTURES)
  const stems = new Set(decodeText(modelBytes).match(FILE_STEM))
  const named = [...stems].map((stem) => `(^|/)${literally(stem)}${DATA.source}`)
  return folderLender(folder, new RegExp([CODE_AND_PICTURES.source, ...named].join('|'), 'i'))
}

function findEntry(folder: string | undefined, name: string): string | undefined {
  if (folder === undefined || name.startsWith('.')) return undefined
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile() || entry.isDirectory())
  const entry =
    entries.find((candidate) => candidate.name === name) ??
    entries.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase())
  return entry && join(folder, entry.name)
}
