import type { ExtensionLibrary, Files, Graphics } from '@bale/engine'
import { MarkBatchWriter } from '../drawing/mark-batch.ts'
import { virtualPath } from '../virtual-path.ts'
import type { ParentLink } from './parent-link.ts'

export function remoteFiles(link: ParentLink): Files {
  return {
    resolve: (path) => `/${virtualPath(path)}`,
    exists: (path) => link.call('exists', path),
    read: (path) => link.call('read', path),
    write: (path, bytes) => link.call('write', path, bytes),
    append: (path, bytes) => link.call('append', path, bytes),
    delete: (path) => link.call('delete', path),
    makeFolder: (path) => link.call('makeFolder', path),
  }
}

export function remoteExtensions(link: ParentLink): ExtensionLibrary {
  return { names: () => link.call('extensionNames'), find: (name) => link.call('extensionBundle', name) }
}

export interface RemoteGraphics extends Graphics {
  /** Posts the marks made so far. */
  postMarks(): void
  /** Runs `action` without letting it touch the drawing, which changing the world's bounds would wipe. */
  unseen<Result>(action: () => Result): Result
}

export function remoteGraphics(link: ParentLink): RemoteGraphics {
  const marks = new MarkBatchWriter()
  // It may, from before a restart.
  let parentHasMarks = true
  let isUnseen = false

  function postMarks(endsInPicture = false): void {
    if (marks.isEmpty) return
    link.post({ type: 'marks', batch: marks.take(), endsInPicture })
    parentHasMarks = true
  }

  return {
    postMarks,
    unseen(action) {
      isUnseen = true
      try {
        return action()
      } finally {
        isUnseen = false
      }
    },
    setGeometry(geometry) {
      if (isUnseen) return
      postMarks()
      link.post({ type: 'geometry', geometry: { ...geometry } })
    },
    draw(mark) {
      if (isUnseen) return
      if (mark.type === 'clear') {
        marks.clear()
        if (parentHasMarks) link.post({ type: 'clear-drawing' })
        parentHasMarks = false
        return
      }
      // A file that is no picture must fail now, in the command that named it.
      if (mark.type === 'image') link.call('checkImage', mark.bytes)
      marks.add(mark)
      if (marks.isFull || mark.type === 'image') {
        postMarks(mark.type === 'image')
        link.flush()
      }
    },
    drawingPng() {
      postMarks()
      return link.call('drawingPng')
    },
    viewPng(view) {
      postMarks()
      return link.call('viewPng', view)
    },
    encodeImage: (image, format) => link.call('encodeImage', image, format),
    decodeImage: (bytes) => link.call('decodeImage', bytes),
  }
}
