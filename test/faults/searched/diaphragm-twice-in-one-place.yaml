# Д1 and Д3 are the same bay, each with 2.5 kN/m. Under the 5 kN/m that it gets, an edge fastener takes 2.25 > 1.50 kN.
formatVersion: 1
name: diaphragm-twice-in-one-place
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
  load: 2.5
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
- id: Д3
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
  load: 2.5
  chordReserve: 40
  deflectionLimit: 45
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
