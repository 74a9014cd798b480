globals [ earlier-tally ]  ; the votes for each letter before "vote again"

breed [ signs sign ]  ; the letter and the count under each column
breed [ voters voter ]

signs-own [ letter ]

voters-own [
  user-name
  vote      ; a letter, or "" before voting
]

to startup
  hubnet-reset
  setup
end

;; Starts a new question. It avoids clear-all, which would remove the students.
to setup
  set earlier-tally [ 0 0 0 0 ]
  ask voters [ set vote "" ]
  ask patches [ set pcolor floor-color ]
  ask signs [ die ]
  foreach letters [ this-letter ->
    create-signs 1 [
      set letter this-letter
      set size 0
      setxy column-center letter + 1.5 waiting-room-top + 1.2
    ]
  ]
  arrange
  reset-ticks
end

;; Asks the same question again, and keeps the first result in the plot.
to vote-again
  set earlier-tally tally
  ask voters [ set vote "" ]
  arrange
  update-plots
end

to go
  listen
  every 0.1 [
    arrange
    ask voters [ inform ]
    update-plots
    display
  ]
end

to-report letters
  report [ "A" "B" "C" "D" ]
end

to-report answer-for [ choice ]
  report item (position choice letters) (list answer-a answer-b answer-c answer-d)
end

to-report votes-for [ choice ]
  report count voters with [ vote = choice ]
end

to-report tally
  report map votes-for letters
end

;;; The picture

to-report waiting-room-top
  report min-pycor + 3
end

to-report column-center [ choice ]
  report min-pxcor + 3 + 6 * position choice letters
end

to-report color-for [ choice ]
  report item (position choice letters) [ sky orange turquoise violet ]
end

to-report floor-color  ; patch procedure
  if pycor <= waiting-room-top [ report gray - 3.5 ]
  if (pxcor - min-pxcor) mod 6 = 0 [ report black ]
  report color-for item floor ((pxcor - min-pxcor) / 6) letters - 3.5
end

;; Voters stand in their answer's column. The others, and everyone while
;; the results are hidden, wait at the bottom. Nobody is named.
to arrange
  line-up voters with [ vote = "" or not show-results? ] (min-pxcor + 1) (min-pycor + 0.5) (world-width - 2) 2
  ask voters [ set color ifelse-value vote = "" [ gray ] [ white ] ]
  ask signs [ set label letter ]
  if not show-results? [ stop ]
  foreach letters [ choice ->
    let supporters voters with [ vote = choice ]
    line-up supporters (column-center choice - 1.5) (waiting-room-top + 3) 4 8
    ask supporters [ set color color-for choice + 1.5 ]
  ]
  ask signs [ set label (word letter ": " votes-for letter) ]
end

;; Fills rows from the bottom left, and packs them closer if more than `rows` are needed.
to line-up [ crowd left-x bottom-y per-row rows ]
  let row-height min list 1.5 (1.5 * rows / max list 1 ceiling (count crowd / per-row))
  let place 0
  foreach sort crowd [ person ->
    ask person [ setxy left-x + place mod per-row bottom-y + row-height * floor (place / per-row) ]
    set place place + 1
  ]
end

;; Draws each count as a solid bar. Bars start `offset` past each letter's place.
to plot-bars [ counts offset ]
  plot-pen-reset
  foreach range length counts [ index ->
    foreach (range 0 0.35 0.01) [ sliver -> plotxy index + offset + sliver item index counts ]
  ]
end

;;; Talking to the students

to listen
  while [ hubnet-message-waiting? ] [
    hubnet-fetch-message
    let sender voters with [ user-name = hubnet-message-source ]
    (ifelse
      hubnet-enter-message? [ welcome hubnet-message-source ]
      hubnet-exit-message? [ ask sender [ die ] ]
      [ ask sender [ obey hubnet-message-tag hubnet-message ] ])
  ]
end

to welcome [ name ]
  create-voters 1 [
    set user-name name
    set vote ""
    set shape "person"
    set size 1.4
    inform
  ]
end

to obey [ tag value ]  ; voter procedure
  if member? tag letters and answer-for tag != "" [ set vote tag ]
end

to inform  ; voter procedure
  hubnet-send user-name "Question" question
  foreach letters [ choice -> hubnet-send user-name (word "Answer " choice) answer-for choice ]
  hubnet-send user-name "Your vote" ifelse-value vote = "" [ "not yet" ] [ vote ]
end
@#$#@#$#@
GRAPHICS-WINDOW
370
10
878
399
-1
-1
20.0
1
20
1
1
1
0
0
0
1
-12
12
-9
9
1
1
0
ticks
30.0

BUTTON
10
10
120
55
go
go
T
1
T
OBSERVER
NIL
NIL
NIL
NIL
0

BUTTON
130
10
240
55
new question
setup
NIL
1
T
OBSERVER
NIL
NIL
NIL
NIL
1

BUTTON
250
10
360
55
vote again
vote-again
NIL
1
T
OBSERVER
NIL
NIL
NIL
NIL
0

INPUTBOX
10
65
360
125
question
Five heads in a row. What comes next?
1
0
String

INPUTBOX
10
135
360
195
answer-a
Heads is more likely
1
0
String

INPUTBOX
10
200
360
260
answer-b
Tails is more likely
1
0
String

INPUTBOX
10
265
360
325
answer-c
Both are equally likely
1
0
String

INPUTBOX
10
330
360
390
answer-d
It depends on the coin
1
0
String

SWITCH
10
405
180
438
show-results?
show-results?
0
1
-1000

MONITOR
10
450
180
495
students
count voters
0
1
11

MONITOR
190
450
360
495
have voted
sum tally
0
1
11

TEXTBOX
10
505
360
555
Keep GO on. Type a question and up to four answers, then press NEW QUESTION to clear the votes.
12
0.0
1

PLOT
370
410
878
580
Votes
A, B, C and D
votes
0.0
4.0
0.0
5.0
true
true
"" "set-plot-y-range 0 5"
PENS
"before" 0.01 1 -7500403 true "" "plot-bars earlier-tally 0.12"
"now" 0.01 1 -13345367 true "" "plot-bars (ifelse-value show-results? [ tally ] [ [ 0 0 0 0 ] ]) 0.52"

@#$#@#$#@
## WHAT IS IT?

Ask the class a question with up to four answers, and watch the votes come in. Nobody's name is shown, so students can say what they really think. Let them argue, ask again, and see who was persuaded.

It suits any age and any subject, and takes about five minutes a question.

## HOW IT WORKS

Each student is a figure. It waits at the bottom until its student votes, then stands in that answer's column. Students may change their vote at any time. An answer that you leave empty cannot be chosen.

While SHOW-RESULTS? is off, everyone stays at the bottom and turns white on voting, so you can see how many have answered but not how.

## HOW TO RUN THE LESSON

1. Press GO and let the students join. A first question is ready.
2. Turn SHOW-RESULTS? off, and have everyone vote alone.
3. When HAVE VOTED matches STUDENTS, turn SHOW-RESULTS? on.
4. If the class is split, give each student two minutes to convince a neighbor who voted differently.
5. Press VOTE AGAIN. The plot keeps the first result in gray, beside the new one.
6. Type the next question and its answers, and press NEW QUESTION.

The best questions have wrong answers that are tempting. In the first one, a fair coin has no memory, so C is right. B is the gambler's fallacy. A and D deserve a hearing: how many heads in a row would make you doubt the coin?

## THINGS TO NOTICE

- Does talking move the class toward the right answer, or toward the popular one?
- When results are on show, do late voters follow early ones?

## THINGS TO TRY

- Ask for a prediction just before an experiment, or before running another model.
- Ask the same question in two wordings, such as "nine in ten survive" and "one in ten dies".
- Ask everyone to pick the letter that they think fewest others will pick. Repeat it a few times.

## EXTENDING THE MODEL

Add a slider to the student's page for how sure they are, and show it as the size of their figure.

## CREDITS AND REFERENCES

Voting, discussing and voting again is Eric Mazur's method of peer instruction (1997).

This model is part of Bale and is under the MIT licence.
@#$#@#$#@
@#$#@#$#@
NetLogo 6.4.0
@#$#@#$#@
setup
create-voters 30 [
  set shape "person"
  set size 1.4
  set vote one-of [ "" "A" "B" "B" "C" "C" "C" "D" ]
]
arrange
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
MONITOR
10
10
350
59
Question
NIL
3
1

BUTTON
10
70
70
119
A
NIL
NIL
1
T
OBSERVER
NIL
A

MONITOR
80
70
350
119
Answer A
NIL
3
1

BUTTON
10
128
70
177
B
NIL
NIL
1
T
OBSERVER
NIL
B

MONITOR
80
128
350
177
Answer B
NIL
3
1

BUTTON
10
186
70
235
C
NIL
NIL
1
T
OBSERVER
NIL
C

MONITOR
80
186
350
235
Answer C
NIL
3
1

BUTTON
10
244
70
293
D
NIL
NIL
1
T
OBSERVER
NIL
D

MONITOR
80
244
350
293
Answer D
NIL
3
1

MONITOR
10
310
350
359
Your vote
NIL
3
1

@#$#@#$#@
@#$#@#$#@
1
@#$#@#$#@
