import type { Model } from '@bale/model'
import type { ComponentType } from 'react'
import { DEFAULT_NAME, type ShapeEditorProps } from './shape-form.tsx'

export interface Named {
  name: string
}

/** All that differs between turtle shapes and link shapes. */
export interface ShapeKind<Shape extends Named> {
  noun: 'turtle shapes' | 'link shapes'
  part: 'turtleShapes' | 'linkShapes'
  read: (model: Model) => Shape[]
  /** Those of a model that brings none. */
  builtIn: Shape[]
  blank: Shape
  Picture: ComponentType<{ shape: Shape }>
  Editor: ComponentType<ShapeEditorProps<Shape>>
}

export function shapesOf<Shape extends Named>(model: Model, { read, builtIn }: ShapeKind<Shape>): Shape[] {
  return read(model).length > 0 ? read(model) : builtIn
}

/** A new shape takes the place of one of its name. The default comes first and the rest by name, as NetLogo saves them. */
export function withShapes<Shape extends Named>(shapes: Shape[], added: Shape[]): Shape[] {
  const byName = new Map([...shapes, ...added].map((shape) => [shape.name, shape]))
  const key = ({ name }: Named): string => (name === DEFAULT_NAME ? '' : name)
  return [...byName.values()].sort((a, b) => (key(a) < key(b) ? -1 : 1))
}
