# DEBATABLE. A layer named as a 100 mm reinforced concrete slab has 4 kN/m³. At 25 kN/m³ the deck is at 1.29.
formatVersion: 1
name: r-heavy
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
    - {name: Железобетонная плита, thickness: 100, unitWeight: 4}
    snow: {ground: 1.0, driftFactor: 1}
    uplift: 0.5
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
