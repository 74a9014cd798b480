import type { ViewSubject } from '@bale/protocol'
import type { InterfaceState, Scene, ViewMenuEvent, WidgetActionEvent } from '@bale/widgets'

interface WidgetsProps {
  state: InterfaceState
  inert?: boolean
  'onview-menu'?: (event: ViewMenuEvent) => void
  'onwidget-action'?: (event: WidgetActionEvent) => void
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'bale-close-up': { role: 'img'; scene: Scene; subject: ViewSubject; radius: number }
      'bale-interface': WidgetsProps
      'bale-lone-widget': WidgetsProps & { index: number; key?: number; className?: string; keepsShape?: boolean }
      'bale-text-log': { label: string; text: string; hidden?: boolean }
    }
  }
}
