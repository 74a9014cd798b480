/** For an `input` that takes a line of code, which a phone must not correct. */
export const CODE_INPUT = { autoComplete: 'off', autoCapitalize: 'off', autoCorrect: 'off', spellCheck: false } as const
