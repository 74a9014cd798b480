import { posix } from 'node:path'

/** The virtual folder is the root of all that a model can name, so `..` and `/` lead nowhere else. */
export function virtualPath(path: string): string {
  return posix.resolve('/', path.replaceAll('\\', '/')).slice(1)
}
