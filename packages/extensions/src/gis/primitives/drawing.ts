import {
  command,
  fail,
  isList,
  reporter,
  wrapColor,
  type Color,
  type ExtensionPrimitive,
  type ExtensionPrimitives,
  type List,
  type Value,
} from '@bale/engine/extension'
import type { Shape } from '../geometry/shape.ts'
import { drawShapes, paintRaster } from '../painter.ts'
import type { GisState } from '../state.ts'
import { asRaster, isNumberList, refuse, VectorDataset, VectorFeature } from '../values.ts'

function shapesOf(value: Value): readonly Shape[] {
  if (value instanceof VectorDataset) return value.region.shapes
  return value instanceof VectorFeature ? [value.shape] : refuse(value, 'a VectorDataset or a VectorFeature')
}

function drawer(isFilled: boolean, about: string): ExtensionPrimitive<GisState> {
  return command({ inputs: 'any number', about }, (context, value: Value, thickness: number) =>
    drawShapes(context, shapesOf(value), thickness, isFilled),
  )
}

function asColor(value: number | List): Color {
  if (!isList(value)) return wrapColor(value)
  const isRgb = (isNumberList(value, 3) || isNumberList(value, 4)) && value.every(isChannel)
  return isRgb ? value : refuse(value, 'a colour number, or a list of 3 or 4 numbers from 0 to 255')
}

function isChannel(value: number): boolean {
  return value >= 0 && value <= 255
}

export const drawingPrimitives: ExtensionPrimitives<GisState> = {
  'drawing-color': reporter(
    { returns: 'number|list', effect: 'reads', about: 'The colour that features are drawn in.' },
    ({ state }) => state.color,
  ),
  'set-drawing-color': command(
    { inputs: 'number|list', about: 'Sets the colour that features are drawn in.' },
    ({ state }, color: number | List) => {
      state.color = asColor(color)
    },
  ),
  draw: drawer(false, 'Draws the outline of a feature or a dataset, so many pixels thick.'),
  fill: drawer(true, 'Draws a feature or a dataset with its polygons filled, and an outline so many pixels thick.'),
  paint: command(
    { inputs: 'any number', about: 'Draws a raster in greys, with a transparency from 0 to 255.' },
    (context, raster: Value, transparency: number) => {
      if (!isChannel(transparency)) fail('The transparency must be from 0 to 255.')
      paintRaster(context, asRaster(raster), transparency)
    },
  ),
  'import-wms-drawing': command(
    { inputs: 'string string string number', about: 'Always an error, since a model cannot reach a map server.' },
    () => fail('A model cannot reach the network. Save the map as a picture beside the model, and use import-drawing.'),
  ),
}
