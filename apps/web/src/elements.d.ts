import type { InterfaceState, WidgetActionEvent } from '@bale/widgets'

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'bale-interface': { state: InterfaceState; 'onwidget-action': (event: WidgetActionEvent) => void }
      'bale-text-log': { label: string; text: string; hidden?: boolean }
    }
  }
}
