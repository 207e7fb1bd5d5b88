# CLEAR. Fourteen 1 m openings 20 mm apart are a 14.3 m slot in an 18 m diaphragm. The first strip takes 2.34 kN/m × 1020/20 = 119 > 38 kN/m; one 14 m opening is questioned.
formatVersion: 1
name: diaphragm-slot-of-small-openings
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
    - {name: Мембрана и пароизоляция, weight: 0.05}
    - {name: Минераловатные плиты, thickness: 150, unitWeight: 1.6, factor: 1.2}
    snow: {ground: 1.0, driftFactor: 1}
    uplift: 0.5
- id: Д1
  kind: diaphragm
  roofDeck: Н1
  direction: transverse
  building:
    length: 48000
    frameSpacing: 6000
    spans: [18000]
  purlins: none
  width: 6000
  edgeFastenerSpacing: 300
  position: 0
  action: wind
  load: 2.2
  chordReserve: 40
  deflectionLimit: 45
  openings:
  - {length: 1000, width: 1000, position: 1600, offset: 2500}
  - {length: 1000, width: 1000, position: 2620, offset: 2500}
  - {length: 1000, width: 1000, position: 3640, offset: 2500}
  - {length: 1000, width: 1000, position: 4660, offset: 2500}
  - {length: 1000, width: 1000, position: 5680, offset: 2500}
  - {length: 1000, width: 1000, position: 6700, offset: 2500}
  - {length: 1000, width: 1000, position: 7720, offset: 2500}
  - {length: 1000, width: 1000, position: 8740, offset: 2500}
  - {length: 1000, width: 1000, position: 9760, offset: 2500}
  - {length: 1000, width: 1000, position: 10780, offset: 2500}
  - {length: 1000, width: 1000, position: 11800, offset: 2500}
  - {length: 1000, width: 1000, position: 12820, offset: 2500}
  - {length: 1000, width: 1000, position: 13840, offset: 2500}
  - {length: 1000, width: 1000, position: 14860, offset: 2500}
- id: Д2
  kind: diaphragm
  roofDeck: Н1
  direction: transverse
  building:
    length: 48000
    frameSpacing: 6000
    spans: [18000]
  purlins: none
  width: 6000
  edgeFastenerSpacing: 300
  position: 42000
  action: wind
  load: 2.2
  chordReserve: 40
  deflectionLimit: 45
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
