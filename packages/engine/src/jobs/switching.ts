/**
 * The commands after which an agent in a concurrent job gives way to the next. So does `set` on any variable but a
 * local. `fd`, `bk`, `every`, `wait`, `die` and `ask-concurrent` switch in ways of their own.
 */
export const SWITCHING_COMMANDS: ReadonlySet<string> = new Set(
  [
    'jump right left setxy home move-to face facexy face-nowrap facexy-nowrap uphill uphill4 downhill downhill4',
    'ask create-turtles create-ordered-turtles hatch sprout',
    'create-link-with create-link-to create-link-from create-links-with create-links-to create-links-from',
    'pen-down pen-up pen-erase show-turtle hide-turtle show-link hide-link stamp stamp-erase tie untie',
    '__set-line-thickness clear-all clear-turtles clear-patches clear-drawing clear-globals clear-links clear-ticks',
    'reset-ticks tick tick-advance display diffuse diffuse4 layout-circle layout-radial layout-spring layout-tutte',
    'import-world import-drawing import-pcolors import-pcolors-rgb resize-world set-patch-size',
    'follow follow-me ride ride-me watch watch-me reset-perspective',
    'setxyz facexyz tilt-up tilt-down roll-left roll-right orbit-up orbit-down orbit-left orbit-right zoom load-shapes-3d',
  ].flatMap((names) => names.split(' ')),
)
