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
export async function exportInterface(props: RoomProps): Promise<void> {
  const [{ interfacePicture }, view] = await Promise.all([
    import('./interface-picture.ts'),
    fetchExport(props, 'export-view'),
  ])
  saveFile(new File([await interfacePicture(view)], `${props.room.title} interface.png`))
}
