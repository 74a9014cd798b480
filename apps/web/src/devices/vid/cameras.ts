import { type DevicePort, whyUnavailable } from '../device.ts'

/** The teacher's cameras. A browser remembers its permission for the whole site, so each room asks again. */
export class Cameras {
  private isAllowed = false
  private listed: MediaDeviceInfo[] = []

  constructor(private readonly desk: DevicePort) {}

  async names(halted: AbortSignal): Promise<string[]> {
    if (!('mediaDevices' in navigator)) {
      this.desk.complain(whyUnavailable('cameras'))
      return []
    }
    if ((await listCameras()).length === 0 || !(await this.askLeave(halted))) return []
    this.listed = await listCameras()
    return this.listed.map(({ label }, index) => label || `Camera ${index + 1}`)
  }

  /** `index` is into the names last given. */
  open(index: number): Promise<MediaStream> {
    if (index >= this.listed.length) throw new Error('vid: no cameras found')
    const { deviceId } = this.listed[index]
    return openStream(deviceId ? { deviceId: { exact: deviceId } } : true)
  }

  /** The model must ask again. */
  forbid(): void {
    this.isAllowed = false
    this.listed = []
  }

  private async askLeave(halted: AbortSignal): Promise<boolean> {
    const title = 'The model asks for the camera'
    const text = 'Its pictures go to this room’s server, and the model may show them to students or save them.'
    this.isAllowed ||= !!(await this.desk.askLeave({ title, text, button: 'Use the camera', allow }, halted))
    return this.isAllowed
  }
}

/** A browser names its cameras only once one has been opened. */
async function allow(): Promise<boolean> {
  for (const track of (await openStream(true)).getTracks()) track.stop()
  return true
}

async function listCameras(): Promise<MediaDeviceInfo[]> {
  return (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === 'videoinput')
}

function openStream(video: MediaTrackConstraints | true): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({ video }).catch(({ name, message }: Error) => {
    const cause = name === 'NotAllowedError' ? 'the browser’s settings for this site forbid it' : message
    throw new Error(`vid: the camera could not be opened: ${cause}`)
  })
}
