# No purlins and frames at 6 m, yet the deck has spans of 3, 6 and 3 m: the supports at 3 and 9 m do not exist. On 6 + 6 m the stress is 263 > 250 MPa.
formatVersion: 1
name: diaphragm-deck-spans-without-supports
standards: [sto-0043]
elements:
- id: Н1
  kind: roof-deck
  spans: [3000, 6000, 3000]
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
    snow: {ground: 2.45, driftFactor: 1}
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
  load: 1.2
  chordReserve: 40
  deflectionLimit: 45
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
  load: 1.2
  chordReserve: 40
  deflectionLimit: 45
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
