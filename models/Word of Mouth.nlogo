breed [ people person ]
undirected-link-breed [ friendships friendship ]

people-own [ convinced? ]

to setup
  clear-all
  ask patches [ set pcolor blue - 4 ]
  create-people number-of-people [ set shape "circle" ]
  layout-circle sort people max-pxcor - 1
  ;; A zigzag keeps the lines between neighbors apart.
  ask people with [ who mod 2 = 1 ] [ back 2 ]
  ask people [ befriend-neighbors ]
  ask n-of round (count friendships * distant-friends / 100) friendships [ move-far-away ]
  start-again
end

;; Everyone knows the two nearest people on each side.
to befriend-neighbors  ; person procedure
  foreach [ 1 2 ] [ steps -> create-friendship-with person ((who + steps) mod count people) ]
end

;; One of the two friends drops the other for a stranger from anywhere.
to move-far-away  ; friendship procedure
  ask one-of both-ends [
    let stranger one-of other people with [ not friendship-neighbor? myself ]
    if stranger != nobody [ create-friendship-with stranger ]
  ]
  die
end

;; Keeps the friendships, and gives the idea to three people who live side by side.
to start-again
  ask people [ set convinced? who < 3 ]
  recolor
  clear-all-plots
  reset-ticks
end

to go
  ;; Find them all first, so that the idea moves one step a tick.
  let listeners people with [ not convinced? and convinced-friends >= friends-needed ]
  if not any? listeners [ stop ]
  ask listeners [
    if random-float 100 < chance-to-listen [ set convinced? true ]
  ]
  recolor
  tick
end

to-report convinced-friends  ; person procedure
  report count friendship-neighbors with [ convinced? ]
end

to recolor
  ask people [
    set color ifelse-value convinced? [ orange + 1 ] [ sky + 1 ]
    set size 0.3 + 0.15 * count my-friendships
  ]
  ask friendships [
    set color ifelse-value all? both-ends [ convinced? ] [ orange ] [ blue - 0.5 ]
  ]
end

to-report percent-convinced
  report 100 * count people with [ convinced? ] / count people
end
@#$#@#$#@
GRAPHICS-WINDOW
250
10
753
514
-1
-1
15.0
1
12
1
1
1
0
0
0
1
-16
16
-16
16
1
1
1
days
30.0

BUTTON
10
10
80
55
setup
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
85
10
160
55
go once
go
NIL
1
T
OBSERVER
NIL
NIL
NIL
NIL
0

BUTTON
165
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

SLIDER
10
70
240
103
number-of-people
number-of-people
20
150
80.0
5
1
NIL
HORIZONTAL

SLIDER
10
110
240
143
distant-friends
distant-friends
0
100
10.0
1
1
%
HORIZONTAL

TEXTBOX
10
148
240
168
These two take effect at SETUP.
11
0.0
1

SLIDER
10
180
240
213
chance-to-listen
chance-to-listen
1
100
10.0
1
1
%
HORIZONTAL

SLIDER
10
220
240
253
friends-needed
friends-needed
1
3
1.0
1
1
NIL
HORIZONTAL

BUTTON
10
265
240
305
start again, same friends
start-again
NIL
1
T
OBSERVER
NIL
NIL
NIL
NIL
0

MONITOR
10
320
240
365
% convinced
percent-convinced
0
1
11

PLOT
765
10
1115
310
Spread of the idea
days
% convinced
0.0
50.0
0.0
100.0
true
false
"" ""
PENS
"convinced" 1.0 0 -955883 true "" "plot percent-convinced"

@#$#@#$#@
## WHAT IS IT?

An idea passes from friend to friend round a village. A handful of friendships with distant people make news travel much faster. But for an idea that people must hear from two friends before they act, those same friendships can stop it dead. The model shows that who knows whom matters as much as what is said.

## HOW IT WORKS

People live round a circle, and each knows the two nearest on either side. Then a share of the friendships, DISTANT-FRIENDS, is swapped for friendships with anyone at all. The number of friendships stays the same. People with more friends are drawn larger.

Three neighbors start out convinced (orange). Each day, anyone with at least FRIENDS-NEEDED convinced friends is won over with CHANCE-TO-LISTEN. The model stops when nobody else can be reached.

## HOW TO RUN THE LESSON

1. Set DISTANT-FRIENDS to 0. Press SETUP, then GO, and write down the number of days.
2. Ask for a prediction: if one friendship in ten were distant, how many days would it take? Try it a few times.
3. Let groups try other values, and draw a class graph of days against DISTANT-FRIENDS.
4. Ask what students would do only if two friends did it first. Set FRIENDS-NEEDED to 2, and repeat the experiment.

## THINGS TO NOTICE

- With no distant friends the plot is nearly a straight line. With some, it is an S. Why?
- The first few distant friendships save many days, and later ones save few.
- With FRIENDS-NEEDED at 2, a lone friendship across the circle carries nothing. Look closely at the places where the idea gets stuck.

## THINGS TO TRY

- Press START AGAIN, SAME FRIENDS to see how much of a result is luck.
- Set CHANCE-TO-LISTEN to 100%. The days now count the handshakes from the first three people to the farthest one.

## EXTENDING THE MODEL

Start the idea with the three people who have most friends. Or let people lose interest after a while.

## CREDITS AND REFERENCES

The network follows the small worlds of Watts and Strogatz (1998). Centola and Macy (2007) studied ideas that need more than one friend.

This model is part of Bale and is under the MIT licence.
@#$#@#$#@
@#$#@#$#@
NetLogo 6.4.0
@#$#@#$#@
setup
repeat 28 [ go ]
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
1
@#$#@#$#@
