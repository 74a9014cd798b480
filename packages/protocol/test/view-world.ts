import type { ViewableLink, ViewableTurtle, ViewableWorld, ViewColor } from '../src/view/index.ts'

/** A plain stand-in for the engine's world. */
export class PlainWorld implements ViewableWorld {
  topology = { minPxcor: 0, maxPxcor: 0, minPycor: 0, maxPycor: 0, width: 1, height: 1, wrapX: true, wrapY: true }
  patchSize = 13
  ticks = -1
  perspective: ViewableWorld['perspective'] = 'observe'
  subject: ViewableWorld['subject'] = null
  turtleList: ViewableTurtle[] = []
  linkList: ViewableLink[] = []
  patchColors: ViewColor[] = []
  patchLabels: unknown[] = []
  nextWho = 0
  nextSerial = 0
  turtles = { members: () => this.turtleList }
  links = { members: () => this.linkList }
  pcolor = { numbers: new Float64Array(0), get: (index: number) => this.patchColors[index] }
  plabel = { get: (index: number) => this.patchLabels[index] }
  plabelColor = { get: () => 9.9 }

  constructor(radius = 2) {
    this.resize(radius, radius)
  }

  resize(maxPxcor: number, maxPycor: number) {
    const [width, height] = [2 * maxPxcor + 1, 2 * maxPycor + 1]
    Object.assign(this.topology, { minPxcor: 0 - maxPxcor, maxPxcor, minPycor: 0 - maxPycor, maxPycor, width, height })
    this.patchColors = Array.from({ length: width * height }, () => 0)
    this.patchLabels = this.patchColors.map(() => '')
    this.pcolor.numbers = new Float64Array(width * height)
    this.clearTurtles()
  }

  clearTurtles() {
    this.turtleList = []
    this.linkList = []
    this.nextWho = 0
  }

  paint(index: number, color: ViewColor) {
    this.patchColors[index] = color
    this.pcolor.numbers[index] = typeof color === 'number' ? color : NaN
  }

  hatch() {
    const turtle: ViewableTurtle = {
      kind: 1,
      who: this.nextWho++,
      xcor: 0,
      ycor: 0,
      heading: 0,
      size: 1,
      lineThickness: 0,
      color: 15,
      label: '',
      labelColor: 9.9,
      breed: { index: -1 },
      shape: 'default',
      hidden: false,
    }
    this.turtleList.push(turtle)
    return turtle
  }

  kill(turtle: ViewableTurtle) {
    this.turtleList = this.turtleList.filter((other) => other !== turtle)
    this.linkList = this.linkList.filter((link) => link.end1 !== turtle && link.end2 !== turtle)
  }

  link(end1: ViewableTurtle, end2: ViewableTurtle, index: number) {
    const looks = { color: 5, label: '', labelColor: 9.9, shape: 'default', hidden: false, thickness: 0 }
    this.linkList.push({
      kind: 3,
      serial: this.nextSerial++,
      end1,
      end2,
      breed: { index },
      directed: index > 0,
      ...looks,
    })
    this.linkList.sort((a, b) => a.end1.who - b.end1.who || a.end2.who - b.end2.who || a.breed.index - b.breed.index)
  }
}
