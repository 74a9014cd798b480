import { raise } from '../errors.ts'
import type { Breed } from './breed.ts'
import type { Link } from './link.ts'
import { NO_LINKS, type Turtle } from './turtle.ts'
import type { World } from './world.ts'

/** Which of a turtle's links count. An undirected link is both `in` and `out`. */
export type Direction = 'any' | 'in' | 'out'

/** Whether `link`, one of `turtle`'s, has this breed and direction. The breed `links` stands for every breed. */
export function matches(link: Link, turtle: Turtle, breed: Breed<Link>, direction: Direction): boolean {
  if (breed.index >= 0 && link.breed !== breed) return false
  return direction === 'any' || !link.directed || (direction === 'out' ? link.end1 : link.end2) === turtle
}

/** The link of exactly this breed from one turtle to another. */
export function findLink(from: Turtle, to: Turtle, breed: Breed<Link>): Link | null {
  const links = from.links.length <= to.links.length ? from.links : to.links
  const isUndirected = breed.directed !== true
  for (let index = 0; index < links.length; index++) {
    const link = links[index]
    if (link.breed !== breed) continue
    if (link.end1 === from ? link.end2 === to : isUndirected && link.end1 === to && link.end2 === from) return link
  }
  return null
}

/** Checks that links of this breed and directedness may be made now. */
export function requireLinkable(world: World, breed: Breed<Link>, directed: boolean): void {
  if (breed.directed === !directed) {
    raise(`${breed.name.toUpperCase()} is ${directed ? 'an undirected' : 'a directed'} breed.`)
  }
  requireUnmixed(world, breed)
}

function requireUnmixed(world: World, breed: Breed<Link>): void {
  const others = breed === world.links ? world.links.count() - world.unbreededLinkCount : world.unbreededLinkCount
  if (others > 0) raise('You cannot have both breeded and unbreeded links in the same world.')
}

/** Makes a link that does not exist yet. The breed's `directed` must be settled. */
export function createLink(world: World, end1: Turtle, end2: Turtle, breed: Breed<Link>): Link {
  const link = new world.classes.Link(world.nextLinkSerial++, end1, end2, breed)
  attach(link)
  world.links.add(link)
  joinBreed(world, link)
  return link
}

/** The link between two turtles, made if there is none: saved worlds name links before defining them. */
export function linkOrRestore(world: World, from: Turtle, to: Turtle, breed: Breed<Link>): Link {
  if (from === to) raise('A turtle cannot link with itself.')
  breed.directed ??= false
  return findLink(from, to, breed) ?? createLink(world, from, to, breed)
}

export function killLink(world: World, link: Link): void {
  if (link.dead) return
  setTieMode(world, link, 'none')
  link.dead = true
  detach(link)
  world.links.remove(link)
  leaveBreed(world, link, link.breed)
  if (world.subject === link) world.resetPerspective()
}

export function clearLinks(world: World): void {
  for (const link of world.links.members()) {
    link.dead = true
    link.end1.links = link.end2.links = NO_LINKS
  }
  for (const breed of [world.links, ...world.linkBreeds]) breed.clear()
  world.links.directed = null
  world.unbreededLinkCount = world.tiedLinkCount = 0
  if (world.subject?.dead) world.resetPerspective()
}

export function setLinkBreed(world: World, link: Link, breed: Breed<Link>): void {
  const old = link.breed
  if (breed === old) return
  requireUnmixed(world, breed)
  if (findLink(link.end1, link.end2, breed)) {
    raise(`there is already a ${breed.singular.toUpperCase()} with endpoints ${link.end1.name} and ${link.end2.name}`)
  }
  link.breed = breed
  link.shape = breed.defaultShape
  world.dropForeignVariables(link)
  leaveBreed(world, link, old)
  joinBreed(world, link)
  world.links.reorder()
  detach(link)
  attach(link)
}

export function setTieMode(world: World, link: Link, mode: string): void {
  world.tiedLinkCount += Number(mode !== 'none') - Number(link.tieMode !== 'none')
  link.tieMode = mode
}

function joinBreed(world: World, link: Link): void {
  if (link.breed === world.links) world.unbreededLinkCount++
  else link.breed.add(link)
}

function leaveBreed(world: World, link: Link, breed: Breed<Link>): void {
  if (breed !== world.links) breed.remove(link)
  else if (--world.unbreededLinkCount === 0) breed.directed = null
}

function attach(link: Link): void {
  for (const end of [link.end1, link.end2]) {
    if (end.links === NO_LINKS) end.links = [link]
    else end.links.push(link)
  }
}

function detach(link: Link): void {
  for (const { links } of [link.end1, link.end2]) links.splice(links.lastIndexOf(link), 1)
}
