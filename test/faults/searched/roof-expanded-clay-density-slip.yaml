# 200 mm of expanded clay at 0.6 (t/m3 typed as kN/m3) weighs 0.12 kPa, really 1.2.
formatVersion: 1
name: mass
standards: [sto-0043]
elements:
- id: Н1
  kind: roof-deck
  spans: [6000, 6000]
  actsAsRoofing: false
  slope: 1
  deck: {profile: 'Н114-600-1,0', wideFlange: up, coating: zinc, ultimateStrength: 330,
    sideLapSpacing: 250, yieldStrength: 250}
  support:
    shape: tube
    width: 180
    thickness: 6
    steel: {grade: С245}
  fasteners: {type: self-drilling-screw, diameter: 5.5, drillPoint: long, washerDiameter: 16,
    sheets: 2, perRib: 1, endPattern: every-rib, innerPattern: every-rib}
  sideLaps: {type: rivet, material: steel, diameter: 4.8, sheets: 2}
  environment: {aggressiveness: none}
  loads:
    layers:
    - {name: Керамзит, thickness: 200, unitWeight: 0.6}
    snow: {ground: 1.5, driftFactor: 1}
    uplift: 0.5
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
