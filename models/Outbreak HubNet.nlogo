breed [ parcels parcel ]
breed [ bystanders bystander ]
breed [ students student ]
directed-link-breed [ infections infection ]

turtles-own [
  health       ; "healthy", "incubating", "sick" or "recovered"
  infected-at  ; the tick at which this person caught it
  masked?
  destination  ; the patch this person is walking to
]

students-own [ user-name points ]

to startup
  hubnet-reset
  setup
end

;; Starts a new round. It avoids clear-all, which would remove the students.
to setup
  ask (turtle-set parcels bystanders) [ die ]
  clear-links
  clear-all-plots
  ask patches [ set pcolor ifelse-value (pxcor + pycor) mod 2 = 0 [ 91 ] [ 91.3 ] ]
  create-bystanders number-of-bystanders [ arrive ]
  ask students [
    arrive
    set points 0
  ]
  scatter-parcels
  reset-ticks
end

to arrive  ; person procedure
  set shape "person"
  set size 1.3
  set health "healthy"
  if breed = bystanders [ set masked? false ]
  move-to one-of patches
  set destination patch-here
  recolor
end

to go
  listen
  every 0.1 [ advance ]
end

;; One tenth of a second in the town.
to advance
  ask bystanders [ wander ]
  ask students [
    walk 0.5
    collect-parcels
  ]
  let carriers people with [ contagious? ]
  ask carriers [
    expose-others
    progress
  ]
  scatter-parcels
  ask infections [ set hidden? not show-who-infected-whom? ]
  ask people [ recolor ]
  ask students [ inform ]
  ;; The clock and the plot run only during an outbreak.
  ifelse any? carriers [ tick ] [ display ]
end

to-report people
  report (turtle-set students bystanders)
end

;;; Moving and collecting

to wander  ; bystander procedure
  if patch-here = destination and random 10 = 0 [ set destination one-of patches ]
  walk 0.2
end

to walk [ stride ]  ; person procedure
  ifelse distance destination > stride [
    face destination
    forward stride
  ] [
    move-to destination
  ]
end

to scatter-parcels
  create-parcels 4 + ceiling (count students / 3) - count parcels [
    set shape "star"
    set color yellow
    set size 0.9
    move-to one-of patches
  ]
end

to collect-parcels  ; student procedure
  if health = "sick" [ stop ]
  set points points + count parcels-here * ifelse-value masked? [ 1 ] [ 2 ]
  ask parcels-here [ die ]
end

;;; The disease

to infect-someone
  ask up-to-n-of 1 people with [ health = "healthy" ] [ catch-it ]
end

to catch-it  ; person procedure
  set health "incubating"
  set infected-at ticks
end

to-report contagious?  ; person procedure
  report health = "incubating" or health = "sick"
end

to expose-others  ; person procedure
  ask people in-radius 1.5 with [ health = "healthy" ] [
    if random-float 100 < infection-chance * leakage * [ leakage ] of myself [
      catch-it
      create-infection-from myself [ set color orange ]
    ]
  ]
end

;; The share of germs that get past this person's mask, in either direction.
to-report leakage  ; person procedure
  report ifelse-value masked? [ 0.3 ] [ 1 ]
end

to progress  ; person procedure
  let seconds (ticks - infected-at) / 10
  if seconds >= incubation-time [ set health "sick" ]
  if seconds >= incubation-time + sick-time [ set health "recovered" ]
end

;; People who are incubating look healthy, even to themselves.
to recolor  ; person procedure
  set color (ifelse-value
    health = "sick" [ red + 1 ]
    health = "recovered" [ lime ]
    masked? [ sky + 2 ]
    breed = students [ white ]
    [ gray + 1 ])
end

to-report percent [ state ]
  report 100 * count people with [ health = state ] / max list 1 count people
end

;;; Talking to the students

to listen
  while [ hubnet-message-waiting? ] [
    hubnet-fetch-message
    let sender students with [ user-name = hubnet-message-source ]
    (ifelse
      hubnet-enter-message? [ welcome hubnet-message-source ]
      hubnet-exit-message? [ ask sender [ die ] ]
      [ ask sender [ obey hubnet-message-tag hubnet-message ] ])
  ]
end

to welcome [ name ]
  create-students 1 [
    set user-name name
    set label word name "      "  ; the spaces move the name clear of the figure
    set label-color orange + 2
    set masked? false
    arrive
    hubnet-send-override user-name self "size" [ 2.2 ]
    hubnet-send-override user-name self "label-color" [ yellow ]
    hubnet-send-override user-name self "label" [ "you           " ]
    inform
  ]
end

to obey [ tag value ]  ; student procedure
  if tag = "Up" [ step-by 0 1 ]
  if tag = "Down" [ step-by 0 -1 ]
  if tag = "Left" [ step-by -1 0 ]
  if tag = "Right" [ step-by 1 0 ]
  if tag = "View" [ head-for patch first value last value ]
  if tag = "Wear a mask" [ set masked? value ]
end

to step-by [ east north ]  ; student procedure
  head-for patch-at east north
end

to head-for [ place ]  ; student procedure
  if place != nobody [ set destination place ]
end

to inform  ; student procedure
  hubnet-send user-name "Points" points
  hubnet-send user-name "You feel" (ifelse-value
    health = "sick" [ "sick: no points for now" ]
    health = "recovered" [ "better, and immune" ]
    [ "fine" ])
end
@#$#@#$#@
GRAPHICS-WINDOW
250
10
758
519
-1
-1
20.0
1
12
1
1
1
0
0
0
1
-12
12
-12
12
1
1
1
ticks
30.0

BUTTON
10
10
120
55
new round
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
infect someone
infect-someone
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
Keep GO on while students join and play. Press INFECT SOMEONE to start an outbreak.
12
0.0
1

SLIDER
10
180
240
213
infection-chance
infection-chance
0
20
4.0
0.5
1
%
HORIZONTAL

SLIDER
10
220
240
253
incubation-time
incubation-time
0
30
8.0
1
1
seconds
HORIZONTAL

SLIDER
10
260
240
293
sick-time
sick-time
1
60
12.0
1
1
seconds
HORIZONTAL

SLIDER
10
300
240
333
number-of-bystanders
number-of-bystanders
0
80
30.0
1
1
NIL
HORIZONTAL

SWITCH
10
345
240
378
show-who-infected-whom?
show-who-infected-whom?
1
1
-1000

MONITOR
770
10
880
55
students
count students
0
1
11

MONITOR
890
10
1000
55
sick now
count people with [ health = \"sick\" ]
0
1
11

MONITOR
1010
10
1120
55
% never infected
percent \"healthy\"
0
1
11

PLOT
770
65
1120
365
The outbreak
seconds
% of people
0.0
30.0
0.0
100.0
true
true
"" ""
PENS
"healthy" 1.0 0 -13345367 true "" "plotxy ticks / 10 percent \"healthy\""
"infected" 1.0 0 -2674135 true "" "plotxy ticks / 10 percent \"incubating\" + percent \"sick\""
"recovered" 1.0 0 -10899396 true "" "plotxy ticks / 10 percent \"recovered\""

@#$#@#$#@
## WHAT IS IT?

A class walks around a town collecting stars while a disease spreads among them. People pass it on before they know they have it. A mask protects its wearer and everyone near, but it costs points. Students live through an epidemic curve, then try to flatten it.

It suits ages 10 and up, and takes about 25 minutes. Computer-run bystanders fill the town, so it works with a few students or with forty.

## HOW IT WORKS

Everyone starts **healthy**. Ten times a second, each infected person may infect each healthy person within one and a half squares. The chance is INFECTION-CHANCE, cut to 30% of that by each mask between the two.

A newly infected person is **incubating** for INCUBATION-TIME: contagious, but with no sign of it. They are then **sick** (red) for SICK-TIME and cannot collect stars. After that they are **recovered** (green) and immune.

A star is worth 2 points, or 1 to someone in a mask (light blue). Bystanders (gray) wander and never wear masks.

## HOW TO RUN THE LESSON

1. Press GO and let the students join. Each sees their own figure larger than the rest. They walk by tapping the town, or with the buttons or the W, A, S and D keys. Give them a minute to collect stars.
2. Ask everyone to sketch how the number of infected people will change over time.
3. Press INFECT SOMEONE. Say nothing, and wait until the outbreak is over. If it dies out at once, that is worth a remark; press again.
4. Compare the plot with the sketches. Turn on SHOW-WHO-INFECTED-WHOM? and trace the chain back to the first case.
5. Let the class agree on a plan. Press NEW ROUND, infect someone, and compare % NEVER INFECTED with the first round.

NUMBER-OF-BYSTANDERS takes effect at the next NEW ROUND. With a large class, set it to 0 so that the result is all the students' doing.

## THINGS TO NOTICE

- The curve starts slowly, climbs fast, and falls. Why does it fall when nobody has changed their behavior?
- The plot counts infections that the town does not show yet. How many people had it when the first one turned red?
- A few people infect many others, and many infect nobody.

## THINGS TO TRY

- Set INCUBATION-TIME to 0. Is it easier to stay healthy when you can see who is contagious?
- Let half the class wear masks. Who gains, and who pays?
- Lower INFECTION-CHANCE until most outbreaks die out by themselves.

## EXTENDING THE MODEL

Add a button that vaccinates a share of the people by setting their `health` to "recovered". What share protects the rest?

## CREDITS AND REFERENCES

The stages follow the compartment models of epidemics that began with Kermack and McKendrick (1927).

This model is part of Bale and is under the MIT licence.
@#$#@#$#@
@#$#@#$#@
NetLogo 6.4.0
@#$#@#$#@
setup
repeat 3 [ infect-someone ]
set show-who-infected-whom? true
repeat 260 [ advance ]
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
MONITOR
10
10
240
59
You feel
NIL
3
1

MONITOR
250
10
350
59
Points
NIL
3
1

VIEW
10
70
350
410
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
-12
12
-12
12

BUTTON
125
420
235
464
Up
NIL
NIL
1
T
OBSERVER
NIL
W

BUTTON
10
470
120
514
Left
NIL
NIL
1
T
OBSERVER
NIL
A

BUTTON
125
470
235
514
Down
NIL
NIL
1
T
OBSERVER
NIL
S

BUTTON
240
470
350
514
Right
NIL
NIL
1
T
OBSERVER
NIL
D

SWITCH
10
525
350
558
Wear a mask
Wear a mask
1
1
-1000

TEXTBOX
10
568
350
618
You are the big figure. Tap the town to walk. A star is worth 2 points, or 1 with a mask.
12
0.0
1

@#$#@#$#@
@#$#@#$#@
1
@#$#@#$#@
