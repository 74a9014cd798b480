import type { InterfaceState, WidgetActionEvent } from '@bale/widgets'

interface WidgetsProps {
  state: InterfaceState
  'onwidget-action'?: (event: WidgetActionEvent) => void
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'bale-interface': WidgetsProps
      'bale-lone-widget': WidgetsProps & { index: number; key?: number; className?: string }
      'bale-text-log': { label: string; text: string; hidden?: boolean }
    }
  }
}
