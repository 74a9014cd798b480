import { primitivesByTopic } from '@bale/lang'
import { article, type Article, type Topic } from '../writing.ts'

function retired(advice: string): Article {
  return article('', `No longer part of the language. ${advice}`)
}

const INTERNAL = article(
  '',
  'A name that NetLogo keeps for its own machinery. A model can neither run it nor define it.',
)

export const reserved: Topic = {
  title: 'Retired and reserved',
  articles: {
    'histogram-from': retired('Write `histogram [ reporter ] of agentset`.'),
    'random-or-random-float': retired('Use `random` for whole numbers, or `random-float`.'),
    'movie-start': retired('NetLogo replaced it with `vid:start-recorder`.'),
    'movie-cancel': retired('NetLogo replaced it with `vid:reset-recorder`.'),
    'movie-close': retired('NetLogo replaced it with `vid:save-recording`.'),
    'movie-grab-view': retired('NetLogo replaced it with `vid:record-view`.'),
    'movie-grab-interface': retired('NetLogo replaced it with `vid:record-interface`.'),
    'movie-status': retired('NetLogo replaced it with `vid:recorder-status`.'),
    'movie-set-frame-rate': retired('Nothing took its place, so delete it.'),
    ...Object.fromEntries(primitivesByTopic.internal.map(({ name }) => [name, INTERNAL])),
  },
}
