import { TokenBucket } from 'limiter'
import { LRUCache } from 'lru-cache'
import { RequestError } from './api-error.ts'

export interface Rate {
  burst: number
  perSecond: number
}

export function fullBucket({ burst, perSecond }: Rate): TokenBucket {
  const bucket = new TokenBucket({ bucketSize: burst, tokensPerInterval: perSecond, interval: 'second' })
  bucket.content = burst
  return bucket
}

/** An allowance for each network address, or each of any other key. */
export class AddressLimit {
  private readonly buckets: LRUCache<string, TokenBucket>

  constructor(rate: Rate) {
    this.buckets = new LRUCache({ max: 10_000, memoMethod: () => fullBucket(rate) })
  }

  isSpent(address: string): boolean {
    return this.buckets.memo(address).getWaitTime(1) > 0
  }

  /** Reports false if the allowance is spent. */
  spend(address: string): boolean {
    return this.buckets.memo(address).tryRemoveTokens(1)
  }

  /** @throws RequestError, with this message, if the allowance is spent. */
  require(address: string, refusal: string): void {
    if (!this.spend(address)) throw new RequestError('too-many-requests', refusal)
  }

  refund(address: string): void {
    const bucket = this.buckets.memo(address)
    bucket.content = Math.min(bucket.content + 1, bucket.bucketSize)
  }
}
