import { describe } from 'vitest'
import { testCases } from './support/cases.ts'

const time = (text) => `{{time:logotime ${text}}}`

describe('times', () => {
  testCases('time', [
    ['time:create "2000/1/2 3:4"', time('2000-01-02 03:04:00.000')],
    ['time:create "2000-01-02T03:04:05.67891"', time('2000-01-02 03:04:05.678')],
    ['list time:create "1999-12-31" time:create "2-29"', `[${time('1999-12-31')} ${time('02-29')}]`],
    ['time:create "2001-02-29"', /not on the calendar/],
    ['time:create "soon"', /"soon" is not a time/],
    ['time:create-with-format "3 March 2021, 07:05 PM" "d MMMM yyyy, hh:mm a"', time('3 March 2021, 07:05 PM')],
    ['time:get "hour" time:create-with-format "07 PM" "hh a"', '19'],
    ['time:get "month" time:create-with-format "2021.60" "yyyy.D"', '3'],
    ['time:create-with-format "31-04" "dd-MM"', /not a time of the pattern/],
    [`time:show "2021-03-03" "EEE d MMM yy 'at' HH"`, '"Wed 3 Mar 21 at 00"'],
    ['time:show "2020-12-28" "YYYY yyyy"', '"2021 2020"'],
    ['time:show "03-04" ""', '"2000-03-04 00:00:00.000"'],
    ['time:show "03-04" "Q"', /The letter Q has no meaning/],
    ['map [ unit -> time:get unit "2021-01-03 04:05:06.007" ] ["YEARS" "doy" "dow" "week" "milli"]', '[2021 3 7 2 7]'],
    ['time:get "fortnight" "01-01"', /no unit of time/],
    ['time:plus "2020-01-31" 0.5 "month"', time('2020-02-29')],
    ['time:plus "2020-01-01" 47 "hours"', time('2020-01-02')],
    ['time:plus "12-31" 1 "day"', time('01-01')],
    ['time:difference-between "2020-01-01 00:00" "2020-01-02 12:00" "days"', '1.5'],
    ['map [ unit -> time:difference-between "2020-01-15" "2022-04-14" unit ] ["years" "months"]', '[2 2]'],
    ['time:difference-between "01-01" "2020-01-01" "days"', /cannot be compared/],
    [
      '(list time:is-before? "01-01" "01-02" time:is-after? "01-01" "01-01" time:is-equal? "1-1" "01-01")',
      '[true false true]',
    ],
    [
      'list time:is-between? "2020-01-02" "2020-01-03" "2020-01-02" time:is-between? "12-25" "12-01" "02-01"',
      '[true false]',
    ],
    [
      'reset-ticks set a time:anchor-to-ticks "2020-01-01" 2 "days" tick set b time:copy a tick => list a b',
      `[${time('2020-01-05')} ${time('2020-01-03')}]`,
    ],
    ['set a time:create "2020-05-06" export-world "w" ca import-world "w" => a', time('2020-05-06')],
  ])
})

describe('the schedule', () => {
  const at = (primitive, rest) => `time:${primitive} "observer" [ -> note ] ${rest}`
  const anchored = 'start time:anchor-schedule "2020-01-01" 1 "day"'
  testCases(
    'time',
    [
      [`start ${at('schedule-event', 3)} ${at('schedule-event', 1.5)} time:go => a`, '[1.5 3]'],
      [
        `start ${at('schedule-repeating-event', '1 2')} time:go-until 6 => (list a ticks time:size-of-schedule)`,
        '[[1 3 5] 6 1]',
      ],
      [`${anchored} ${at('schedule-event', 'time:create "2020-01-11"')} time:go => a`, '[10]'],
      [
        `${anchored} ${at('schedule-repeating-event-with-period', '0 1 "month"')} time:go-until 91 => a`,
        '[0 31 60 91]',
      ],
      [
        `${anchored} ${at('schedule-repeating-event-shuffled-with-period', '0 1 "week"')} time:go-until 14 => a`,
        '[0 7 14]',
      ],
      [`start ${at('schedule-repeating-event-shuffled', '0 1')} time:go-until 1 => a`, '[0 1]'],
      ['start cro 9 time:schedule-event turtles [ -> set a lput who a ] 1 time:go => a', '[0 1 2 3 4 5 6 7 8]'],
      [
        `start cro 9 with-local-randomness [ set b [ who ] of turtles ]
         time:schedule-event-shuffled turtles [ -> set a lput who a ] 1 time:go => a = b`,
        'true',
      ],
      ['start cro 1 time:schedule-event turtle 0 [ -> note ] 1 ask turtle 0 [ die ] time:go => a', '[]'],
      ['start time:schedule-event "observer" [ -> set a time:size-of-schedule ] 1 time:go => a', '1'],
      [`start ${at('schedule-event', 2)} => time:show-schedule`, '"tick 2: observer [ -> note ]\\n"'],
      [`start ${at('schedule-event', 2)} time:clear-schedule => time:size-of-schedule`, '0'],
      [`start ${at('schedule-event', 2)} clear-all => time:size-of-schedule`, '0'],
      [`start tick ${at('schedule-event', 0)} => a`, /tick 0, which has passed/],
      [`start ${at('schedule-event', 'time:create "01-01"')} => a`, /ANCHOR-SCHEDULE first/],
    ],
    { code: 'to start reset-ticks set a [] end to note set a lput ticks a end' },
  )
})
