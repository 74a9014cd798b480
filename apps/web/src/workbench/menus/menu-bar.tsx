import { Fragment, type ReactNode } from 'react'
import { FileMenu } from '../file/file-menu.tsx'
import { MonitorItems } from '../monitors/monitor-items.tsx'
import type { DeskProps } from '../use-desk.ts'
import { Item, Menu, Separator } from './menu.tsx'
import { TOOLS } from './tools.ts'
import { ViewMenu } from './view-menu.tsx'

export default function MenuBar(props: DeskProps): ReactNode {
  const { desk } = props
  return (
    <>
      <FileMenu {...props} />
      <ViewMenu {...props} />
      <Menu label="Tools">
        <MonitorItems {...props} />
        <Separator />
        <Item onSelect={() => desk.edit('clientWidgets')}>HubNet client editor</Item>
        <Item onSelect={() => desk.showTab('Diagram')}>System Dynamics Modeler</Item>
        {TOOLS.map((group, index) => (
          <Fragment key={index}>
            <Separator />
            {group.map(([label, tool]) => (
              <Item key={label} onSelect={() => desk.openTool(tool)}>
                {label}
              </Item>
            ))}
          </Fragment>
        ))}
      </Menu>
    </>
  )
}
