# The ways in which each kind of element can fail, and the rules that look at each. A final `*` stands for any text.
# docs/failure-modes.md is made from this. Every rule needs a mode, and every mode a rule under each standard.
modes:
  composite-slab:
    - mode: Bending of the wet deck
      rules: [sto-0047/7.1.2.2/*, sto-035/10.5/deck-bending, niizhb-1987/deck/stress]
    - mode: Shear and crippling of the webs of the wet deck
      rules: [sto-0047/7.1.2.4/*, sto-035/10.5/deck-shear, niizhb-1987/deck/shear, soundness/mode/web-crippling]
    - mode: Deflection of the wet deck
      rules: [sto-0047/7.1.2.3/*, sto-035/10.6/deck-deflection, niizhb-1987/deck/deflection]
    - mode: The deck slips off a support or a prop
      rules:
        [
          sto-0047/6.3/*,
          sto-0047/6.4/*,
          sto-0047/6.5/*,
          sto-035/8.3/*,
          soundness/mode/end-bearing,
          soundness/mode/inner-bearing,
          soundness/mode/soft-support,
          soundness/mode/prop-bearing,
          soundness/mode/slab-bearing,
        ]
    - mode: Sagging
      rules:
        [
          sto-0047/7.2.1.2/*,
          sto-035/10.7.2/sagging,
          sto-035/10.6/plastic-moment,
          niizhb-1987/slab/bending,
          niizhb-1987/slab/compression-zone,
        ]
    - mode: Hogging over a support or a cantilever
      rules:
        [
          sto-0047/7.2.1.3/*,
          sto-035/10.7.2/hogging,
          sto-035/10.4.2/*,
          niizhb-1987/slab/hogging,
          soundness/mode/top-bar-spacing,
        ]
    - mode: Vertical shear, and crushing of the ribs
      rules:
        [
          sto-0047/7.2.1.4/*,
          sto-0047/7.2.2.8/*,
          sto-035/10.7.6/*,
          sto-035/10.7.7/*,
          niizhb-1987/slab/shear,
          soundness/mode/rib-crushing,
          soundness/mode/crushing-under-local-loads,
          soundness/mode/bar-anchorage,
          soundness/mode/bottom-bar-anchorage,
        ]
    - mode: The concrete slips along the deck
      rules:
        [
          sto-0047/6.1/*,
          sto-0047/7.2.2.1/*,
          sto-035/6.1/interlock,
          sto-035/10.7.3/*,
          sto-035/10.8.2/end-slip,
          sto-035/A.3.1/*,
          niizhb-1987/slab/anchorage,
        ]
    - mode: The end anchors do not hold
      rules:
        [
          sto-0047/6.2/anchor-cover,
          sto-0047/6.6/*,
          sto-0047/6.7/*,
          sto-0047/6.8/*,
          sto-0047/6.9/*,
          sto-0047/6.10/*,
          sto-0047/9.1.*,
          sto-035/6.5/*,
          sto-035/10.7.4/*,
          sto-035/10.7.5.2/*,
          soundness/mode/anchor-*,
        ]
    - mode: Punching
      rules: [sto-035/10.7.8/*, soundness/mode/punching, soundness/mode/wheel-loads]
    - mode: Bending across the ribs under a local load
      rules: [sto-035/10.4.3/*, soundness/mode/transverse-bending]
    - mode: Overturning of a cantilever, or lifting off a support
      rules: [soundness/mode/overturning, soundness/mode/lift-off, soundness/mode/wet-overturning]
    - mode: Weakening by an opening
      rules:
        [
          sto-0047/5.3/opening-bar-class,
          sto-0047/6.12/*,
          sto-0047/6.13/*,
          soundness/mode/opening-bars,
          soundness/mode/net-width,
          soundness/mode/large-opening,
        ]
    - mode: Deflection
      rules:
        [
          sto-0047/7.2.3.1/*,
          sto-035/10.8.2/deflection,
          niizhb-1987/slab/deflection,
          soundness/input/slab-deflection-limit,
        ]
    - mode: Cracking, and too little mesh
      rules:
        [
          sto-0047/6.11/*,
          sto-0047/7.2.4/*,
          sto-035/8.1/mesh-*,
          sto-035/10.8.1/*,
          soundness/mode/mesh-*,
          soundness/mode/crack-width,
        ]
    - mode: Too thin a slab or sheet, or too weak a material
      rules:
        [
          sto-0047/5.1/*,
          sto-0047/5.2/*,
          sto-0047/5.3/rebar-class,
          sto-0047/6.2/topping,
          sto-0047/6.14/*,
          sto-035/6/rib-ratio,
          sto-035/7.1/*,
          sto-035/7.5/*,
          sto-035/8.1/slab-thickness,
          sto-035/8.1/topping,
          sto-035/8.2/*,
          soundness/mode/concrete-class,
          soundness/mode/deck-thickness,
          soundness/mode/topping,
        ]
    - mode: Corrosion, frost and heat
      rules:
        [
          sto-0047/4.1/galvanised,
          sto-0047/4.2/aggressiveness,
          sto-0047/4.2/humidity,
          sto-0047/4.2/temperature,
          sto-0047/4.2/chlorides,
          sto-0047/4.2/frost-resistance,
          sto-035/9.2/*,
          soundness/mode/galvanised,
          soundness/mode/aggressiveness,
          soundness/mode/humidity,
          soundness/mode/cover,
          soundness/mode/least-cover,
          soundness/input/temperature,
          soundness/input/cold,
          soundness/input/exposure,
        ]
    - mode: Fatigue
      rules: [sto-0047/4.2/load-cycle, sto-035/6/dynamic-load, soundness/input/unread]
    - mode: A slab on mere formwork fails on its own bars
      rules:
        [
          sto-0047/4.1/formwork-only,
          sto-035/6.1/formwork-only,
          niizhb-1987/slab/formwork-only,
          soundness/mode/formwork-*,
        ]
    - mode: An unfavourable input is left out
      rules: [soundness/input/unread, soundness/input/importance, soundness/input/screed*]
    - mode: Its parts do not fit
      rules: [soundness/fit/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  composite-beam:
    - mode: Bending and lateral buckling while concreting
      rules: [sto-0047/8.1/erection-stability, sto-0047/8.11.1/*, sto-035/10.2/*, soundness/input/wet-point-loads]
    - mode: Sagging, and local buckling of the section
      rules:
        [
          sto-0047/8.8/bending,
          sto-0047/8.11.2/*,
          sto-035/6.2.1/*,
          sto-035/10.3.5/*,
          sto-035/7.3/*,
          soundness/input/brittle-steel,
        ]
    - mode: Hogging over a support
      rules: [sto-0047/8.8/continuous-beam, sto-035/6.2.1.2/*, soundness/mode/beam-hogging]
    - mode: Shear in the web
      rules: [sto-0047/8.8/shear, sto-035/6.2.2/*]
    - mode: Crushing or buckling of the web under a point load
      rules: [soundness/mode/web-under-load]
    - mode: Too few connectors
      rules: [sto-0047/6.10/*, sto-0047/8.6/*, sto-0047/9.1.7/*, sto-035/6.3/*, sto-035/6.4/*]
    - mode: A stud does not develop its strength
      rules:
        [
          sto-0047/6.2/*,
          sto-0047/6.6/*,
          sto-0047/6.7/*,
          sto-035/6.5/*,
          sto-035/6.6.5.1/*,
          sto-035/6.6.5.2/*,
          sto-035/10.7.4/stud-diameter,
          sto-035/10.7.4/density,
          sto-035/10.7.5.2/*,
          soundness/mode/stud-*,
        ]
    - mode: An X-HVB does not develop its strength
      rules:
        [
          sto-0047/9.1.8/*,
          sto-0047/9.1.9/*,
          sto-0047/9.1.11/*,
          sto-0047/9.1.12/*,
          sto-0047/9.1.13/*,
          soundness/mode/x-hvb-*,
        ]
    - mode: Tension in the connectors
      rules: [sto-035/10.7.4/stud-tension, soundness/input/stud-tension, soundness/input/nailed-tension]
    - mode: Shear in the slab along the beam
      rules: [sto-035/6.6/*, sto-035/6.6.3/*, sto-035/10.7.5.1/*, soundness/mode/shear-along-beam]
    - mode: Splitting of the edge of the slab
      rules: [sto-035/6.6.5.3/*, soundness/mode/slab-edge]
    - mode: Deflection
      rules:
        [
          sto-0047/8.1/erection-deflection,
          sto-0047/8.10.2/*,
          soundness/mode/beam-service-deflection,
          soundness/mode/beam-total-deflection,
        ]
    - mode: Vibration
      rules: [soundness/mode/beam-frequency]
    - mode: Fatigue
      rules: [soundness/input/beam-fatigue]
    - mode: An unfavourable input is left out
      rules: [soundness/input/unread, soundness/input/importance]
    - mode: It disagrees with the elements that it meets
      rules: [soundness/agree/*]
    - mode: Its parts do not fit
      rules: [soundness/fit/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  roof-deck:
    - mode: Bending under snow or suction
      rules: [sto-0043/4.3/*, sto-0043/6.2/*]
    - mode: Shear in the webs
      rules: [soundness/mode/roof-web-shear]
    - mode: Buckling and crippling of the webs over the supports
      rules: [sto-0043/6.4/*, sto-0043/6.6/*, soundness/mode/roof-end-crippling, soundness/mode/roof-inner-crippling]
    - mode: The deck slips off a support
      rules: [soundness/mode/roof-bearing]
    - mode: Deflection
      rules: [sto-0043/6.3/*, soundness/mode/roof-uplift-deflection, soundness/mode/roof-ponding]
    - mode: The screws do not hold
      rules: [sto-0043/7.1.*]
    - mode: The nails do not hold
      rules: [sto-0043/7.2.*]
    - mode: It disagrees with the other decks
      rules: [soundness/agree/*]
    - mode: The side laps open
      rules: [sto-0043/7.3.3/*]
    - mode: Corrosion, heat, and a use outside the standard
      rules: [sto-0043/1/*, sto-0043/4.1/*, sto-0043/4.4/*, soundness/input/roof-temperature, soundness/input/cold]
    - mode: An unfavourable input is left out
      rules: [soundness/input/unread, soundness/input/importance]
    - mode: Its parts do not fit
      rules: [soundness/fit/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  diaphragm:
    - mode: A layout in which it cannot act
      rules: [sto-0043/8.1.*]
    - mode: Shear of the fasteners on the supports and edges
      rules: [sto-0043/8.3.2/*, sto-0043/8.4.1/*, sto-0043/8.4.3/*]
    - mode: Shear of the seams
      rules: [sto-0043/8.3.3/*, sto-0043/8.4.2/*]
    - mode: Shear and buckling of the sheet
      rules: [soundness/mode/sheet-shear]
    - mode: Overload of the chords
      rules: [sto-0043/8.3.4/*]
    - mode: Deflection and sway
      rules: [sto-0043/8.3.6/*, sto-0043/8.3.7/*]
    - mode: Weakening by an opening
      rules: [sto-0043/8.4.4/*, soundness/mode/diaphragm-opening]
    - mode: An unfavourable input is left out
      rules: [soundness/input/unread]
    - mode: It disagrees with the elements that it meets
      rules: [soundness/agree/*]
    - mode: Its parts do not fit
      rules: [soundness/fit/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  stair-flight:
    - mode: Bending of a concrete flight
      rules: [stairs/2.1/bending]
    - mode: Brittle failure for want of steel
      rules: [soundness/mode/flight-least-steel, soundness/mode/flight-bar-spacing]
    - mode: Shear of a concrete flight
      rules: [stairs/2.1/shear, stairs/2.1/stirrup-spacing, soundness/mode/flight-stirrups]
    - mode: Bending, buckling and shear of a stringer
      rules: [stairs/3/*, stairs/3.1/stringer-strength, soundness/mode/stringer-shear]
    - mode: Failure of a step
      rules: [soundness/mode/steel-steps, soundness/mode/step-flat, soundness/mode/concrete-steps]
    - mode: The flight slips off its bearing, or its inserts pull out
      rules: [stairs/1/bearing, stairs/1/inserts, stairs/1/insert-anchorage]
    - mode: Deflection
      rules: [stairs/2.1/deflection, stairs/3.1/stringer-deflection]
    - mode: Vibration
      rules: [stairs/1/frequency]
    - mode: Cracking, corrosion and heat
      rules: [stairs/2.1/crack-width, stairs/G.1/*, soundness/input/flight-temperature, soundness/input/cold]
    - mode: People fall, or cannot escape
      rules:
        [
          stairs/1/step-count,
          stairs/1/equal-steps,
          stairs/1/pace,
          stairs/1/safety,
          stairs/1/step-size,
          stairs/1/railing,
          stairs/A.1/*,
        ]
    - mode: An unfavourable input is left out
      rules: [soundness/input/unread]
    - mode: It disagrees with the elements that it meets
      rules: [soundness/agree/*]
    - mode: Its parts do not fit
      rules: [soundness/fit/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  stair-landing:
    - mode: Bending, shear, deflection and cracking of the slab
      rules: [stairs/1/landing-thickness, stairs/2.2.1/*, soundness/mode/landing-slab]
    - mode: Bending, shear, deflection and cracking of a rib
      rules: [stairs/2.2.2/*, stairs/2.2.3/*]
    - mode: Brittle failure for want of steel
      rules:
        [
          soundness/mode/landing-least-steel,
          soundness/mode/light-mesh,
          soundness/mode/rib-least-steel,
          soundness/mode/landing-bar-spacing,
        ]
    - mode: The ledge under the flights breaks off
      rules: [soundness/mode/ledge, soundness/mode/stringer-ledge]
    - mode: Bending, shear and deflection of a steel beam
      rules: [stairs/1/landing-beam-*, soundness/mode/landing-beam-shear]
    - mode: Crushing of the wall under a beam
      rules: [stairs/1/wall-seat]
    - mode: Corrosion and heat
      rules: [stairs/G.1/*, soundness/input/temperature, soundness/input/cold]
    - mode: People cannot escape
      rules: [stairs/1/landing-width]
    - mode: An unfavourable input is left out
      rules: [soundness/input/unread]
    - mode: It disagrees with the elements that it meets
      rules: [soundness/agree/*]
    - mode: Its parts do not fit
      rules: [soundness/fit/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  steel-platform:
    - mode: Bending and deflection of the plate
      rules: [stairs/3.2.1/*]
    - mode: Bending, buckling and shear of a beam
      rules: [stairs/3/*, stairs/3.2.2/beam-strength, soundness/mode/platform-beam-shear, soundness/mode/loose-plate]
    - mode: Deflection of a beam, and under the frequent load
      rules: [stairs/3.2.2/beam-deflection, soundness/mode/platform-frequent]
    - mode: Vibration
      rules: [soundness/mode/platform-frequency]
    - mode: Buckling of a post
      rules: [stairs/3.2.3/*, soundness/mode/post-slenderness]
    - mode: An unfavourable input is left out
      rules: [soundness/input/unread]
    - mode: It disagrees with the elements that it meets
      rules: [soundness/agree/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  push-test:
    - mode: Too few specimens, or too wide a scatter
      rules: [sto-035/A.2/*, sto-035/A.2.5/resistance]
    - mode: Its parts do not fit
      rules: [soundness/fit/*]
    - mode: The connector is brittle
      rules: [sto-035/A.2.5/ductility]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]
  slab-test:
    - mode: Too few specimens
      rules: [sto-035/A.3/*]
    - mode: The results give no design value
      rules: [sto-035/A.3.5/*, sto-035/A.3.6/*]
    - mode: A stated figure flatters it
      rules: [soundness/override/*]

# What no rule calculates. The audit says so in a notice.
outside:
  - mode: Fire
    rules: [sto-0047/4.2/fire-rating]
  - mode: Welded and bolted joints of steel members, and the bases of posts
  - mode: Purlins, frames, columns, walls and foundations, and the sway of a platform
  - mode: Earthquakes, impact and progressive collapse
