/** What is run for a model's picture when its preview commands are empty. */
export const DEFAULT_PREVIEW_COMMANDS = 'setup repeat 75 [ go ]'

/** Stands in the preview commands of a model whose picture no commands can make. */
export const MANUAL_PREVIEW_MARK = 'need-to-manually-make-preview-for-this-model'
