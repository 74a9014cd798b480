export const SEED_VARIABLE = 'random-seed'

/** What an experiment may vary in a 2D model besides its globals. */
export const SPECIAL_VARIABLES = [
  SEED_VARIABLE,
  'world-width',
  'world-height',
  'min-pxcor',
  'max-pxcor',
  'min-pycor',
  'max-pycor',
]
