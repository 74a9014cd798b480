import type { RecorderMessage } from '@bale/extensions/devices'
import { bytesOfBlob, receivedBytes } from '../bytes.ts'
import type { MovieMaker } from './movie-maker.ts'

const pngOf = (bytes: Uint8Array): Blob => new Blob([receivedBytes(bytes)], { type: 'image/png' })

/** The console's part in a recording. The libraries are large, and are fetched when first needed. */
export class Recorder {
  private maker: MovieMaker | null = null

  async handle(message: RecorderMessage): Promise<unknown> {
    switch (message.type) {
      case 'picture-interface': {
        const { interfacePicture } = await import('../../workbench/file/interface-picture.ts')
        return bytesOfBlob(await interfacePicture(pngOf(message.viewPng)))
      }
      case 'begin-movie': {
        const { MovieMaker } = await import('./movie-maker.ts')
        this.dispose()
        this.maker = await MovieMaker.begin(message.size, message.framesPerSecond)
        return this.maker !== null
      }
      case 'add-frames': {
        const { maker } = this
        for (const png of message.pngs) await maker?.add(pngOf(png))
        return null
      }
      case 'end-movie':
        return this.maker?.finish()
    }
  }

  dispose(): void {
    this.maker?.abandon()
  }
}
