/** Thrown by `__done`, and by `stop` in a `run` string. It ends the agent's part in the nearest job, callers included. */
export const JobEnd: object = Object.freeze({ name: 'JobEnd' })
