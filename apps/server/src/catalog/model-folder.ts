import { readFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { readModel } from '@bale/model'
import type { ListedModel } from '@bale/protocol'
import { productPath, type SandboxOptions } from '@bale/sandbox'
import { RequestError } from '../api-error.ts'
import { CODE_DATA_AND_PICTURES, folderLender } from './lender.ts'
import { summaryOf, titleOf } from './description.ts'
import { filesUnder } from './files-under.ts'

const MODEL_FILE = /\.nlogox?(3d)?$/i

export function modelFolders(library: string | undefined): Record<ListedModel['source'], ModelFolder> {
  return { sample: new ModelFolder('sample', productPath('models')), library: new ModelFolder('library', library) }
}

/** The samples, or the folder given as `--library`. */
export class ModelFolder {
  private readonly described = new Map<string, Promise<ListedModel>>()

  constructor(
    private readonly source: ListedModel['source'],
    private readonly root: string | undefined,
  ) {}

  /** Looks afresh each time, so that models can be added while the server runs. */
  async list(): Promise<ListedModel[]> {
    const models: ListedModel[] = []
    for (const path of await this.paths()) {
      const description = this.described.get(path) ?? this.describe(path)
      this.described.set(path, description)
      models.push(await description)
    }
    return models
  }

  /** Only a path that `list` would give is opened, so none can lead outside. */
  async open(path: string): Promise<SandboxOptions> {
    if (this.root === undefined || !(await this.paths()).includes(path)) {
      throw new RequestError('not-found', `There is no ${this.source} model at ${path}.`)
    }
    const file = join(this.root, path)
    return {
      file: { name: basename(file), bytes: await readFile(file) },
      lender: folderLender(dirname(file), CODE_DATA_AND_PICTURES),
    }
  }

  private async paths(): Promise<string[]> {
    const files = this.root === undefined ? [] : await filesUnder(this.root)
    return files.map(({ path }) => path).filter((path) => MODEL_FILE.test(path))
  }

  private async describe(path: string): Promise<ListedModel> {
    const listed = { source: this.source, path, title: titleOf(path), summary: '', activity: false }
    try {
      const model = readModel(await readFile(join(this.root ?? '', path)))
      return { ...listed, summary: summaryOf(model.info), activity: model.clientWidgets.length > 0 }
    } catch {
      // Opening it will tell the teacher what is wrong.
      return listed
    }
  }
}
