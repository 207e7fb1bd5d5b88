# CLEAR: a layer named as 150 mm of concrete weighs 0.15 x 25 = 3.75 kPa, and is accepted at 0.375 (tonnes). The deck already fails under 2.5 kPa.
formatVersion: 1
name: roof-concrete-150-in-tonnes
standards: [sto-0043]
elements:
- id: Н1
  kind: roof-deck
  spans: [6000, 6000]
  actsAsRoofing: false
  slope: 1
  deck: {profile: 'Н114-600-1,0', wideFlange: up, coating: zinc, ultimateStrength: 330, sideLapSpacing: 250, yieldStrength: 250}
  support:
    shape: tube
    width: 180
    thickness: 6
    steel: {grade: С245}
  fasteners: {type: self-drilling-screw, diameter: 5.5, drillPoint: long, washerDiameter: 16, sheets: 2, perRib: 1, endPattern: every-rib, innerPattern: every-rib}
  sideLaps: {type: rivet, material: steel, diameter: 4.8, sheets: 2}
  environment: {aggressiveness: none}
  loads:
    layers:
    - {name: Мембрана, weight: 0.05}
    - {name: Concrete slab 150 mm, weight: 0.375}
    snow: {ground: 1.0, driftFactor: 1}
    uplift: 0.5
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: test}
- {rule: sto-0043/4.4/steel, answer: pass, by: test}
- {rule: sto-0043/7.2.3/nail-chart, answer: pass, by: test}
- {rule: sto-0043/8.4.3/purlin-twist, answer: pass, by: test}
