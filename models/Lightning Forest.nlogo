globals [
  burning      ; the patches on fire now
  trees-burned ; since setup
]

patches-own [
  tree?
  age    ; ticks since this tree sprouted, or since this ground burned
]

to setup
  clear-all
  set burning no-patches
  ask patches [
    set tree? random 100 < 45
    set age 20 + random 200
    recolor
  ]
  reset-ticks
end

to go
  spread-fire
  if random-float 100 < lightning [ strike ]
  ask patches [
    grow
    recolor
  ]
  ask burning [ set pcolor yellow ]
  tick
end

to spread-fire
  let next-to-burn (patch-set [ neighbors4 ] of burning) with [ tree? ]
  set burning next-to-burn with [ random-float 100 >= firefighting ]
  ask burning [ burn ]
end

;; Lightning hits one place, and starts a fire only if a tree stands there.
to strike
  ask one-of patches [
    if tree? [
      burn
      set burning (patch-set burning self)
    ]
  ]
end

to burn  ; patch procedure
  set tree? false
  set age 0
  set trees-burned trees-burned + 1
end

to grow  ; patch procedure
  set age age + 1
  if not tree? and age > cooling-time and random-float 100 < growth [
    set tree? true
    set age 0
  ]
end

to-report cooling-time
  report 12
end

;; Trees darken as they age, and embers fade.
to recolor  ; patch procedure
  set pcolor (ifelse-value
    tree? [ green + 1 - 0.5 * min list 6 floor (age / 30) ]
    age < cooling-time [ orange - 4 * age / cooling-time ]
    [ brown - 4 ])
end

to-report forest-cover
  report 100 * count patches with [ tree? ] / count patches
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
growth
growth
0
2
0.4
0.1
1
%
HORIZONTAL

SLIDER
10
110
240
143
lightning
lightning
0
100
8.0
1
1
%
HORIZONTAL

SLIDER
10
150
240
183
firefighting
firefighting
0
60
0.0
1
1
%
HORIZONTAL

BUTTON
10
195
240
235
strike now
strike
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
250
120
295
% forest
forest-cover
1
1
11

MONITOR
130
250
240
295
trees burned
trees-burned
0
1
11

PLOT
775
10
1125
260
Forest cover
ticks
% of ground
0.0
100.0
0.0
100.0
true
false
"" ""
PENS
"forest" 1.0 0 -10899396 true "" "plot forest-cover"

PLOT
775
270
1125
524
Trees on fire
ticks
trees
0.0
100.0
0.0
10.0
true
false
"" ""
PENS
"fire" 1.0 0 -955883 true "" "plot count burning"

@#$#@#$#@
## WHAT IS IT?

Trees grow, lightning strikes, and fire spreads from tree to tree. Most fires go out at once, and a few sweep the whole forest, though every one starts the same way. The model shows how a system can bring itself to the edge of disaster, and why fewer fires can mean larger ones.

## HOW IT WORKS

On each tick:

1. Fire jumps from each burning tree to the trees on its four sides, and leaves bare ground. FIREFIGHTING is the chance that a tree is saved.
2. With the chance set by LIGHTNING, one place is struck. If a tree stands there, it catches fire.
3. Each bare place that has cooled sprouts a tree with the chance set by GROWTH.

Young trees are light green and old ones dark. Age makes no difference to how they burn.

## HOW TO RUN THE LESSON

1. Press SETUP, then GO. Let the class watch a few fires, and have them call out whether each new one will be large or small.
2. Ask what tells them. Stop the model, press STRIKE NOW, and follow a fire with GO ONCE.
3. Ask for a prediction: if lightning were rare, would the worst fire be smaller or larger?
4. Run 1,000 ticks with LIGHTNING at 80%, and again at 1%. Compare the tallest peak of "Trees on fire".

## THINGS TO NOTICE

- A fire travels far only where about six places in ten hold a tree.
- Old burns act as firebreaks, so the forest becomes a patchwork of ages.
- Nothing in the rules sets the forest cover, yet it keeps returning to the same range.

## THINGS TO TRY

- Set LIGHTNING to 0, wait until the forest is thick, and press STRIKE NOW.
- Set FIREFIGHTING to 30% and let the forest settle. Then set it back to 0, as in a year too dry to fight fires.

## EXTENDING THE MODEL

Add wind, so that fire spreads more easily one way. Or let old trees burn more readily than young ones.

## CREDITS AND REFERENCES

The rules are a variation on the forest-fire model of Drossel and Schwabl (1992).

This model is part of Bale and is under the MIT licence.
@#$#@#$#@
@#$#@#$#@
NetLogo 6.4.0
@#$#@#$#@
setup
repeat 150 [ go ]
repeat 300 [ if count burning < 70 [ go ] ]
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
1
@#$#@#$#@
