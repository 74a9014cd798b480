// Commands that many examples begin with.

/** Turtle 0, at the origin and facing up, runs the commands. */
export function oneTurtle(commands: string): string {
  return `create-ordered-turtles 1 [ ${commands} ]`
}

/** Turtles 0 and 1, and a link whose direction is `with`, `to` or `from`. */
export function twoLinked(direction: string, commands = ''): string {
  const block = commands && ` [ ${commands} ]`
  return `create-turtles 2\nask turtle 0 [ create-link-${direction} turtle 1${block} ]`
}
