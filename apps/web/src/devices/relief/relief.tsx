import type { ReliefCamera, ReliefMessage, ReliefStatus } from '@bale/extensions/devices'
import type { ReactNode } from 'react'
import type { Device, DevicePort } from '../device.ts'
import { throttle } from '../throttle.ts'
import { ReliefPanel } from './relief-panel.tsx'

const REPORT_INTERVAL_MS = 50

interface Panel {
  view: ReliefMessage
  camera: ReliefCamera
}

/** The panels of `view2.5d`. */
export default class Relief implements Device<ReliefMessage> {
  private readonly panels = new Map<string, Panel>()
  private readonly reportSoon = throttle(() => this.report(), REPORT_INTERVAL_MS)

  constructor(private readonly desk: DevicePort) {}

  show(title: string, view: ReliefMessage | null): void {
    const old = this.panels.get(title)
    if (!view) {
      this.panels.delete(title)
    } else if (old?.view.id === view.id) {
      if (old.view.cameraVersion !== view.cameraVersion) old.camera = view.camera
      old.view = view
    } else {
      this.panels.set(title, { view, camera: view.camera })
    }
    this.desk.changed()
  }

  render(): ReactNode {
    const shapes = this.desk.scene()?.shapes
    return (
      shapes &&
      [...this.panels.values()].map((panel) => (
        <ReliefPanel
          key={panel.view.title}
          view={panel.view}
          camera={panel.camera}
          shapes={shapes}
          onSteer={(change) => this.steer(panel, change(panel.camera))}
          onClose={() => this.desk.dismiss(panel.view.title)}
        />
      ))
    )
  }

  dispose(): void {
    this.panels.clear()
  }

  private steer(panel: Panel, camera: ReliefCamera): void {
    panel.camera = camera
    this.reportSoon()
    this.desk.changed()
  }

  private report(): void {
    const status: ReliefStatus = [...this.panels.values()].map(({ view: { id, cameraVersion }, camera }) => ({
      id,
      cameraVersion,
      camera,
    }))
    this.desk.report(status)
  }
}
