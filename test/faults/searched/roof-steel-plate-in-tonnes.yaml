# DEBATABLE. 20 mm of steel at 7.85 kN/m³ is 0.16 kPa, not 1.57. At 78.5 the deck is at 288 MPa > 250.
formatVersion: 1
name: e-steel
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
    - {name: Стальной лист, thickness: 20, unitWeight: 7.85}
    snow: {ground: 1.5, driftFactor: 1}
    uplift: 0.5
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
