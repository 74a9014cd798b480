import type { InterfaceState, WidgetActionEvent } from '@bale/widgets'

interface WidgetsProps {
  state: InterfaceState
  inert?: boolean
  'onwidget-action'?: (event: WidgetActionEvent) => void
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'bale-interface': WidgetsProps
      'bale-lone-widget': WidgetsProps & { index: number; key?: number; className?: string; keepsShape?: boolean }
      'bale-text-log': { label: string; text: string; hidden?: boolean }
    }
  }
}
