/** A path as the room's folder lists it. That folder is the root, so `..` leads no further. */
export function pathInFolder(written: string): string {
  const names: string[] = []
  for (const name of written.split(/[/\\]/)) {
    if (name === '..') names.pop()
    else if (name !== '.' && name !== '') names.push(name)
  }
  return names.join('/')
}
