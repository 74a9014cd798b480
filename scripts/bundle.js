import { build } from 'rolldown'

/**
 * Bundles a program for Node. Top-level constants stay constants, so that V8 can fold the engine's; as `var`s they
 * would each cost a load in the hottest loops.
 * @param {{ input: string, output: import('rolldown').OutputOptions, external?: string[] }} options
 */
export async function bundle({ input, output, external = [] }) {
  await build({
    input,
    platform: 'node',
    external: (name) => external.some((each) => name === each || name.startsWith(`${each}/`)),
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    output: { format: 'esm', topLevelVar: false, comments: false, ...output },
  })
}
