/** Code that the tests run in a fresh world of 33 by 33 patches, which wraps. */
export interface Example {
  /** The model's Code tab. */
  declarations?: string
  /** Run by the observer. */
  commands?: string
  /** What the commands print. */
  output?: string
  /** Asked after the commands. */
  reporter?: string
  /** What it reports, as `show` writes it. */
  value?: string
}

/** What is written about a name. All else is known from its syntax. */
export interface Article {
  /** A name for each input, in order. A block is in brackets: `agents [ commands ]`. */
  inputs: string
  /** Plain text, with code between backticks. The first sentence stands alone. */
  text: string
  examples: Example[]
}

export interface Topic {
  title: string
  /** What its examples take for granted. */
  note?: string
  articles: Record<string, Article>
}

export function article(inputs: string, text: string, ...examples: Example[]): Article {
  return { inputs, text, examples }
}

export function gives(reporter: string, value: string): Example {
  return { reporter, value }
}

export function after(commands: string, reporter: string, value: string): Example {
  return { commands, reporter, value }
}

export function prints(commands: string, output: string): Example {
  return { commands, output }
}

/** For commands whose effect is no value: the tests see only that they run. */
export function runs(commands: string): Example {
  return { commands }
}

export function given(declarations: string, example: Example): Example {
  return { declarations, ...example }
}
