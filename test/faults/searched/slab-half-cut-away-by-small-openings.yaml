# DEBATABLE. Five untrimmed 200 × 2000 mm openings take half of a 2000 mm width. If they are covered and loaded, the ribs left take up to 2 × 33.6 = 67 > 36.9 kN/m.
formatVersion: 1
name: slab-half-cut-away-by-small-openings
standards: [sto-035]
elements:
- thickness: 130
  spans: [2500, 2500, 2500]
  screed: true
  propped: false
  concreting: pump
  actsWithBeam: true
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib,
    innerFixing: every-second-rib, m: 184, k: 0.053}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support: {material: steel, deckEndBearing: 60, deckInnerBearing: 150, slabBearing: 100}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 14, category: E}
  longitudinalShearMethod: m-k
  id: S
  kind: composite-slab
  width: 2000
  openings:
  - &id001 {width: 200, length: 2000}
  - *id001
  - *id001
  - *id001
  - *id001
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
