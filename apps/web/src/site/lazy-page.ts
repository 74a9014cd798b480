import type { ComponentType } from 'react'
import type { RouteObject } from 'react-router'

/** A route whose code is fetched on the first visit. The module's default export is the page. */
export function lazyPage(
  path: string,
  load: () => Promise<{ default: ComponentType }>,
  children?: RouteObject[],
): RouteObject {
  return { path, lazy: { Component: async () => (await load()).default }, children }
}
