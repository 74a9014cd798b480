import { reporter, type Syntax } from '../syntax.ts'

export const colors: readonly Syntax[] = [
  reporter('approximate-hsb', { inputs: 'number number number', returns: 'number' }),
  reporter('approximate-rgb', { inputs: 'number number number', returns: 'number' }),
  reporter('base-colors', { returns: 'list' }),
  reporter('extract-hsb', { inputs: 'number|list', returns: 'list' }),
  reporter('extract-rgb', { inputs: 'number|list', returns: 'list' }),
  reporter('hsb', { inputs: 'number number number', returns: 'list' }),
  reporter('rgb', { inputs: 'number number number', returns: 'list' }),
  reporter('scale-color', { inputs: 'number number number number', returns: 'number' }),
  reporter('shade-of?', { inputs: 'number number', returns: 'boolean' }),
  reporter('wrap-color', { inputs: 'number', returns: 'number' }),
  reporter('__approximate-hsb-old', { inputs: 'number number number', returns: 'number' }),
  reporter('__extract-hsb-old', { inputs: 'number|list', returns: 'list' }),
  reporter('__hsb-old', { inputs: 'number number number', returns: 'list' }),
]
