/** Calls back only if a file is chosen. Browsers allow it only in answer to a click or a key. */
export function chooseFile(accept: string, onChoose: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept })
  input.addEventListener('change', () => input.files?.[0] && onChoose(input.files[0]))
  input.click()
}
