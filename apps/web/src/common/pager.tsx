import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import './layout.css'
import { wholeNumber } from './wording.ts'

/** The `page` of the address, from 1. */
export function usePageNumber(): number {
  const page = Number(useSearchParams()[0].get('page'))
  return Number.isInteger(page) && page > 0 ? page : 1
}

interface PagerProps {
  of: { total: number; page: number; perPage: number; totalCapped?: boolean }
  /** For a list that is far down its page. */
  keepsScroll?: boolean
}

export function Pager({ of: { total, page, perPage, totalCapped }, keepsScroll }: PagerProps): ReactNode {
  const [search] = useSearchParams()
  // Where the server has stopped counting, there may always be one more.
  const last = totalCapped ? page + 1 : Math.max(1, Math.ceil(total / perPage))
  if (last === 1 && page === 1) return null

  function linkTo(number: number, label: ReactNode): ReactNode {
    const query = new URLSearchParams(search)
    query.set('page', String(number))
    return (
      <Link className="button" to={`?${query}`} preventScrollReset={keepsScroll}>
        {label}
      </Link>
    )
  }

  const previous = (
    <>
      <ChevronLeft aria-hidden /> Previous
    </>
  )
  const next = (
    <>
      Next <ChevronRight aria-hidden />
    </>
  )
  return (
    <nav className="pager" aria-label="Pages">
      <span>{page > 1 && linkTo(Math.min(page - 1, last), previous)}</span>
      <span className="soft small">
        Page {wholeNumber(page)} {!totalCapped && `of ${wholeNumber(last)}`}
      </span>
      <span>{page < last && linkTo(page + 1, next)}</span>
    </nav>
  )
}
