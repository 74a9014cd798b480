import { useEffect, useEffectEvent, useState } from 'react'

/** Takes files dropped anywhere on the page. Reports whether some are being dragged over it. */
export function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [dragging, setDragging] = useState(false)
  const takeFiles = useEffectEvent(onFiles)

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      setDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null))
      if (event.type === 'drop' && event.dataTransfer.files.length > 0) takeFiles([...event.dataTransfer.files])
    }
    const listening = new AbortController()
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { signal: listening.signal })
    }
    return () => listening.abort()
  }, [])

  return dragging
}
