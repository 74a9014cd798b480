import type { Drawing } from './drawing/drawing.ts'
import { installedExtensions } from './extensions.ts'
import type { Interpreters } from './interpreters/interpreters.ts'
import type { Launch, ParentServices } from './messages.ts'
import type { VirtualFolder } from './virtual-folder.ts'

export type Services = {
  [Name in keyof ParentServices]: (
    ...inputs: Parameters<ParentServices[Name]>
  ) => ReturnType<ParentServices[Name]> | Promise<ReturnType<ParentServices[Name]>>
}

/** What a model's process may ask its parent to do. */
export function servicesFor(
  file: ReturnType<ParentServices['modelFile']>,
  launch: Launch,
  folder: VirtualFolder,
  drawing: Drawing,
  interpreters: Interpreters,
): Services {
  return {
    modelFile: () => file,
    launch: () => launch,
    exists: (path) => folder.exists(path),
    read: (path) => folder.read(path),
    write: (path, bytes) => folder.write(path, bytes),
    append: (path, bytes) => folder.append(path, bytes),
    delete: (path) => folder.delete(path),
    makeFolder: () => {},
    drawingPng: () => drawing.png(),
    viewPng: (view) => drawing.viewPng(view),
    decodeImage: (bytes) => drawing.decodeImage(bytes),
    encodeImage: (image, format) => drawing.encodeImage(image, format),
    checkImage: (bytes) => drawing.decodeImage(bytes).then(() => {}),
    interpret: (request) => interpreters.handle(request),
    extensionNames: () => installedExtensions.names(),
    extensionBundle: (name) => installedExtensions.find(name),
  }
}
