breed [ cars car ]

cars-own [
  place    ; meters along the road
  speed    ; meters a second
  leader   ; the car in front
]

to setup
  clear-all
  ask patches [ set pcolor ground-color ]
  create-cars number-of-cars [
    set place who * road-length / number-of-cars
    set shape "default"
    set size 3.4
  ]
  ask cars [
    set leader car ((who + 1) mod number-of-cars)
    set speed comfortable-speed
    show-on-road
  ]
  ask car 0 [ set size 5 ]
  reset-ticks
end

to go
  ;; Every driver decides before any car moves, so their order does not matter.
  ask cars [ adjust-speed ]
  ask cars [
    set place (place + speed * time-step) mod road-length
    show-on-road
  ]
  tick
end

to adjust-speed  ; car procedure
  set speed speed + (comfortable-speed - speed) * time-step / reaction-time
  if random-float 100 < distraction * time-step [ set speed speed * 0.7 ]
  ;; An emergency stop: never drive into the car in front.
  set speed min list speed (gap / time-step)
end

;; Drivers like to stay a second behind the car in front, with a meter to spare.
to-report comfortable-speed  ; car procedure
  report max list 0 min list (gap - 1) (speed-limit / 3.6)
end

to-report gap  ; car procedure
  report max list 0 (([ place ] of leader - place) mod road-length - car-length)
end

to brake-hard
  ask car 0 [ set speed 0 ]
end

to-report time-step    ; seconds in a tick
  report 0.1
end

to-report road-length  ; meters
  report 400
end

to-report car-length   ; meters
  report 4
end

to-report average-speed  ; kilometers an hour
  report 3.6 * mean [ speed ] of cars
end

;;; The picture

to-report road-radius
  report 42
end

to-report ground-color  ; patch procedure
  let from-center-line abs (distancexy 0 0 - road-radius)
  report (ifelse-value
    from-center-line < 3.6 [ gray - 3 ]
    from-center-line < 4.8 [ gray ]
    [ green - 2.5 ])
end

to show-on-road  ; car procedure
  let angle 360 * place / road-length
  setxy road-radius * sin angle road-radius * cos angle
  set heading angle + 90
  set color (ifelse-value speed < 2 [ red + 1 ] speed < 7 [ yellow ] [ white ])
end
@#$#@#$#@
GRAPHICS-WINDOW
250
10
763
524
-1
-1
5.0
1
12
1
1
1
0
0
0
1
-50
50
-50
50
1
1
1
ticks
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
number-of-cars
number-of-cars
2
60
30.0
1
1
NIL
HORIZONTAL

SLIDER
10
110
240
143
speed-limit
speed-limit
10
100
50.0
5
1
km/h
HORIZONTAL

SLIDER
10
150
240
183
reaction-time
reaction-time
0.2
1.5
0.9
0.1
1
seconds
HORIZONTAL

SLIDER
10
190
240
223
distraction
distraction
0
10
1.0
0.5
1
%
HORIZONTAL

BUTTON
10
235
240
275
brake hard
brake-hard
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
290
120
335
average km/h
average-speed
1
1
11

MONITOR
130
290
240
335
cars crawling
count cars with [ speed < 2 ]
0
1
11

PLOT
775
10
1125
260
Speed
seconds
km/h
0.0
30.0
0.0
60.0
true
true
"" ""
PENS
"large car" 1.0 0 -955883 true "" "plotxy ticks * time-step 3.6 * [ speed ] of car 0"
"average" 1.0 0 -13345367 true "" "plotxy ticks * time-step average-speed"

PLOT
775
270
1125
524
Where cars crawl
seconds
meters along the road
0.0
30.0
0.0
400.0
true
false
"" ""
PENS
"crawling" 1.0 2 -2674135 true "" "if ticks mod 5 = 0 [ ask cars with [ speed < 2 ] [ plotxy ticks * time-step place ] ]"

@#$#@#$#@
## WHAT IS IT?

Cars drive round a ring with no lights, no junctions and no accidents. Still a traffic jam appears, and it travels backward while every car in it goes forward. The model shows how a pattern can have a life of its own, apart from the things it is made of.

## HOW IT WORKS

The road is 400 meters long, and a tick is a tenth of a second. Each driver wants to stay about one second behind the car in front, and never to pass SPEED-LIMIT.

Drivers do not reach the speed they want at once: the longer REACTION-TIME, the more they lag. In each second, a driver eases off for no reason with the chance set by DISTRACTION.

Fast cars are white, slow ones yellow and crawling ones red. One car is drawn large so that you can follow it.

## HOW TO RUN THE LESSON

1. Ask the class what causes traffic jams, and list the answers. Point out that this road has none of those things.
2. Press SETUP, then GO, and wait for the first red cars.
3. Have half the class follow the large car, and half follow a jam. Which way does each go?
4. Set a challenge: get rid of the jams without removing a car. Let groups propose one change each, and test it.

NUMBER-OF-CARS takes effect at the next SETUP.

## THINGS TO NOTICE

- A driver who reacts late must brake harder than the one in front. So a small dip in speed grows as it passes down the line.
- The stripes in "Where cars crawl" slope downward. Their slope is the speed of the jam: work it out.
- The cars in a jam keep changing, but the jam stays.

## THINGS TO TRY

- Set DISTRACTION to 0 and press SETUP. The traffic is smooth. Now press BRAKE HARD once.
- Do the same with REACTION-TIME at 0.3 seconds, as for self-driving cars.
- Find the largest number of cars that never jam. Does a higher speed limit help?

## EXTENDING THE MODEL

Give the large car a different rule: hold a steady speed and leave a long gap. Can one calm driver dissolve a jam?

## CREDITS AND REFERENCES

Sugiyama and others (2008) made such a jam with real cars on a circular track. The driving rule is a simple form of the optimal velocity model of Bando and others (1995).

This model is part of Bale and is under the MIT licence.
@#$#@#$#@
@#$#@#$#@
NetLogo 6.4.0
@#$#@#$#@
setup
repeat 900 [ go ]
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
1
@#$#@#$#@
