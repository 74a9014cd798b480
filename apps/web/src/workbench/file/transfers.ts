/** Exports and imports. Each throws an Error fit to show. */
import { type Transfer, transferRoute } from '@bale/protocol'
import type { RoomProps } from '../../console/room-connection.ts'
import { asTeacher, saveFile } from '../../console/room-requests.ts'
import { loadStore } from '../store/load-store.ts'

type Export = Extract<Transfer, `export-${string}`>

/** The ends of the names, as NetLogo suggests them. */
const ENDINGS: Record<Export, string> = {
  'export-world': 'world.csv',
  'export-plot': '.csv',
  'export-all-plots': 'plots.csv',
  'export-view': 'view.png',
  'export-output': 'output.txt',
}

export async function fetchExport({ connection: { auth } }: RoomProps, what: Export, plot = ''): Promise<Blob> {
  return (await asTeacher(auth, 'POST', transferRoute(auth.code, what, plot))).blob()
}

export async function exportFile(props: RoomProps, what: Export, plot = ''): Promise<void> {
  const { room } = props
  // Without an output widget, the model's output is in the Command Center.
  const isPrinted = what === 'export-output' && !room.widgets.some(({ type }) => type === 'output')
  const content = isPrinted ? room.commandCenter : await fetchExport(props, what, plot)
  saveFile(new File([content], `${room.title} ${plot}${ENDINGS[what]}`))
}

export async function importFile({ connection: { auth } }: RoomProps, what: Transfer, file: File): Promise<void> {
  await asTeacher(auth, 'POST', transferRoute(auth.code, what, file.name), file)
}

export async function exportCode({ room, connection }: RoomProps): Promise<void> {
  const [{ codeToHtml }, store] = await Promise.all([import('../editor/code-html.ts'), loadStore(connection)])
  const { model } = store.getState()
  saveFile(new File([codeToHtml(model.code, model, room.title)], `${room.title} code.html`))
}

/** The widgets exist only in the browser, so it takes this picture itself. */
export async function exportInterface({ room }: RoomProps): Promise<void> {
  const { domToBlob } = await import('modern-screenshot')
  const sheet = await shownInterface()
  const backgroundColor = getComputedStyle(document.body).backgroundColor
  saveFile(new File([await domToBlob(sheet, { backgroundColor, scale: 2 })], `${room.title} interface.png`))
}

/** The tab may only just have been shown. */
async function shownInterface(): Promise<Element> {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
  const sheet = document.querySelector('#panel-Interface bale-interface')?.shadowRoot?.querySelector('.sheet, .stack')
  if (!sheet) throw new Error('The interface is not on the screen. Show it, and try again.')
  return sheet
}
