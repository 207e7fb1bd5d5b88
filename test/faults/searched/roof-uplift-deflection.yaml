# Net suction 1.5 − 0.17 = 1.33 kPa lifts the 7 m span by about 25·1.33/0.67 = 50 mm > L/200 = 35 mm.
formatVersion: 1
name: roof-uplift-deflection
standards: [sto-0043]
elements:
- id: Н1
  kind: roof-deck
  spans: [7000]
  actsAsRoofing: false
  slope: 1
  deck: {profile: 'Н114-600-1,0', wideFlange: up, coating: zinc, ultimateStrength: 330, sideLapSpacing: 250, yieldStrength: 250}
  support:
    shape: tube
    width: 180
    thickness: 6
    steel: {grade: С245}
  fasteners: {type: self-drilling-screw, diameter: 5.5, drillPoint: long, washerDiameter: 16, sheets: 2, perRib: 2, endPattern: every-rib, innerPattern: every-rib}
  sideLaps: {type: rivet, material: steel, diameter: 4.8, sheets: 2}
  environment: {aggressiveness: none}
  loads:
    layers: []
    snow: {ground: 0.5, driftFactor: 1}
    uplift: 1.5
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
