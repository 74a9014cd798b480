globals [
  stock          ; how full of fish the lake is, from 0 to 100
  boats-out      ; boats per household, last season
  village-profit ; profit per household, last season
]

breed [ fish a-fish ]  ; only for show: one for each point of stock
breed [ households household ]

households-own [
  user-name    ; false for a household that the computer runs
  boats        ; how many it wants to send out
  last-profit
  savings
]

to startup
  hubnet-reset
  setup
end

;; Starts a new game. It avoids clear-all, which would remove the students.
to setup
  ask households with [ user-name = false ] [ die ]
  create-households computer-households [ settle false ]
  ask households [
    set last-profit 0
    set savings 0
  ]
  set stock 100
  set boats-out 0
  set village-profit 0
  ask patches [ set pcolor landscape-color ]
  clear-all-plots
  show-village
  reset-ticks
end

to settle [ name ]  ; household procedure
  set user-name name
  set boats 3
  set shape "house"
  set size 5
  set color ifelse-value name = false [ gray + 1 ] [ one-of [ red orange yellow violet magenta pink ] ]
end

to go
  listen
  every 0.1 [
    ask fish [ swim ]
    show-village
    ask students [ inform ]
    display
  ]
end

to-report students
  report households with [ user-name != false ]
end

;;; A season

to fish-one-season
  if not any? households [ stop ]
  ask households with [ user-name = false ] [ follow-the-crowd ]
  ask households [
    set last-profit boats-allowed * (catch-per-boat - boat-cost)
    set savings savings + last-profit
  ]
  ;; The lake is as large as the village, so the game is the same for any class.
  set boats-out mean [ boats-allowed ] of households
  set village-profit mean [ last-profit ] of households
  set stock stock - boats-out * catch-per-boat
  set stock stock + regrowth / 100 * stock * (1 - stock / 100)
  show-village
  tick
end

to-report catch-per-boat
  report stock / 20
end

to-report boat-cost
  report 1
end

to-report boats-allowed  ; household procedure
  report min list boats boat-limit
end

;; Copies a student, or with none, adds a boat for as long as boats pay.
to follow-the-crowd  ; household procedure
  set boats (ifelse-value
    any? students [ [ boats ] of one-of students ]
    catch-per-boat > boat-cost [ min list 10 (boats + 1) ]
    [ max list 0 (boats - 1) ])
end

;;; The picture

to-report lake-radius
  report 27
end

to-report landscape-color  ; patch procedure
  let reach distancexy 0 0
  report (ifelse-value
    reach < lake-radius [ sky - 2.5 + 2 * reach / lake-radius ]
    reach < lake-radius + 2 [ brown + 2 ]
    [ green - 2 ])
end

to show-village
  layout-circle sort households lake-radius + 7
  ask households [
    set label ifelse-value user-name = false [ "" ] [ user-name ]
    if show-boats? [ set label (word label " " boats-allowed) ]
  ]
  ask n-of (max list 0 (count fish - round stock)) fish [ die ]
  create-fish round stock - count fish [
    set shape "fish"
    set size 3
    set color one-of [ 8 27 47 ]
    forward (lake-radius - 3) * sqrt random-float 1
  ]
end

to swim  ; fish procedure
  right random 21 - 10
  if distancexy 0 0 > lake-radius - 3 [ facexy 0 0 ]
  forward 0.15
end

;;; Talking to the students

to listen
  while [ hubnet-message-waiting? ] [
    hubnet-fetch-message
    let sender households with [ user-name = hubnet-message-source ]
    (ifelse
      hubnet-enter-message? [ welcome hubnet-message-source ]
      hubnet-exit-message? [ ask sender [ die ] ]
      [ ask sender [ obey hubnet-message-tag hubnet-message ] ])
  ]
end

to welcome [ name ]
  create-households 1 [
    settle name
    inform
  ]
end

to obey [ tag value ]  ; household procedure
  if tag = "Boats to send" [ set boats value ]
end

to inform  ; household procedure
  hubnet-send user-name "Season" ticks + 1
  hubnet-send user-name "Boats going out" boats-allowed
  hubnet-send user-name "Each boat will catch" precision catch-per-boat 1
  hubnet-send user-name "Last profit" precision last-profit 1
  hubnet-send user-name "Savings" precision savings 1
end
@#$#@#$#@
GRAPHICS-WINDOW
250
10
768
529
-1
-1
6.0
1
12
1
1
1
0
0
0
1
-42
42
-42
42
1
1
1
seasons
30.0

BUTTON
10
10
120
55
new game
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
130
10
240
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
10
65
240
110
fish one season
fish-one-season
NIL
1
T
OBSERVER
NIL
NIL
NIL
NIL
0

TEXTBOX
10
120
240
170
Keep GO on while students join and choose. Press FISH ONE SEASON when they are ready.
12
0.0
1

SLIDER
10
180
240
213
boat-limit
boat-limit
0
10
10.0
1
1
boats
HORIZONTAL

SLIDER
10
220
240
253
regrowth
regrowth
10
100
50.0
5
1
%
HORIZONTAL

SLIDER
10
260
240
293
computer-households
computer-households
0
20
4.0
1
1
NIL
HORIZONTAL

SWITCH
10
305
240
338
show-boats?
show-boats?
1
1
-1000

MONITOR
780
10
885
55
students
count students
0
1
11

MONITOR
895
10
1000
55
% of fish left
stock
0
1
11

MONITOR
1010
10
1130
55
average savings
ifelse-value any? households [ mean [ savings ] of households ] [ 0 ]
1
1
11

PLOT
780
65
1130
290
Fish in the lake
season
% of full
0.0
10.0
0.0
100.0
true
false
"" ""
PENS
"fish" 1.0 0 -13791810 true "" "plotxy ticks stock"

PLOT
780
300
1130
529
The average household
season
NIL
0.0
10.0
0.0
20.0
true
true
"" ""
PENS
"boats" 1.0 0 -955883 true "" "if ticks > 0 [ plotxy ticks boats-out ]"
"profit" 1.0 0 -10899396 true "" "if ticks > 0 [ plotxy ticks village-profit ]"

@#$#@#$#@
## WHAT IS IT?

Each student runs a household beside a lake that belongs to everyone. Every season they choose how many boats to send out. One more boat nearly always pays for the household that sends it, and yet if all think so, the fish run out. This is the tragedy of the commons, and the class gets the chance to escape it.

It suits ages 11 and up, and takes about 30 minutes.

## HOW IT WORKS

A boat costs 1 fish a season. In a full lake it catches 5, in a half-full lake 2.5, and so on. A household's profit is its catch less the cost of its boats.

After the fishing, the fish that are left breed. A nearly empty lake grows by REGROWTH percent; the fuller the lake, the less room there is, and a full one does not grow at all.

The lake's size matches the number of households, so the game is the same for any class. Gray houses are run by the computer: each season they copy a student picked at random.

## HOW TO RUN THE LESSON

1. Press GO and let the students join. Tell them only this: the aim is to save as much as you can, and no talking.
2. Give them a few seconds to set "Boats to send", then press FISH ONE SEASON. Play ten seasons.
3. Write down AVERAGE SAVINGS. Look at the plots together. When did things go wrong? Did anyone do anything unreasonable?
4. Hold a village meeting and let the class agree on a rule. Press NEW GAME and play ten more seasons, with nothing to enforce it.
5. Play once more with SHOW-BOATS? on, so that everyone sees who sends how many, or with a BOAT-LIMIT that the class votes for. Which game left the village richest?

COMPUTER-HOUSEHOLDS takes effect at the next NEW GAME.

## THINGS TO NOTICE

- Profits are highest just as the lake is being emptied. What warning was there?
- Whoever sends the most boats saves the most, even in a village that is ruining itself.
- With REGROWTH at 50%, three or four boats each earn about 8 fish a season for ever. Six each earn almost nothing in the end.

## THINGS TO TRY

- Empty the lake, then set BOAT-LIMIT to 0. How many seasons does it take to recover?
- Lower REGROWTH to 20%, as for a fish that breeds slowly. Does the old agreement still work?
- Do not say which season is the last. Then play a game in which everyone knows.

## EXTENDING THE MODEL

Put a tax on each boat in `boat-cost`, and share the money out equally. Can a tax do the work of a limit?

## CREDITS AND REFERENCES

The problem was named by Garrett Hardin (1968). Elinor Ostrom's *Governing the Commons* (1990) describes communities that solved it.

This model is part of Bale and is under the MIT licence.
@#$#@#$#@
@#$#@#$#@
NetLogo 6.4.0
@#$#@#$#@
set computer-households 12
setup
repeat 3 [ fish-one-season ]
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
SLIDER
10
10
350
43
Boats to send
Boats to send
0
10
3.0
1
1
NIL
HORIZONTAL

TEXTBOX
10
50
350
86
A boat costs 1 fish a season. Save as many fish as you can.
12
0.0
1

MONITOR
10
90
175
139
Boats going out
NIL
3
1

MONITOR
185
90
350
139
Each boat will catch
NIL
3
1

MONITOR
10
145
115
194
Season
NIL
3
1

MONITOR
125
145
235
194
Last profit
NIL
3
1

MONITOR
245
145
350
194
Savings
NIL
3
1

VIEW
10
205
350
545
0
0
0
1
1
1
1
1
0
1
1
1
-42
42
-42
42

@#$#@#$#@
@#$#@#$#@
1
@#$#@#$#@
