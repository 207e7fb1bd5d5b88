# Transverse bars at 1500 mm centres over studs at 300 mm: four studs in five have no bar.
formatVersion: 1
name: transverse-bars-at-1500
standards: [sto-0047]
elements:
- id: S
  kind: composite-slab
  thickness: 130
  spans: [2.5 м, 2.5 м, 2.5 м]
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
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
- id: B0
  kind: composite-beam
  slab: S
  ribs: across
  span: 7.5 м
  spacing: 2.5 м
  propped: false
  edgeBeam: false
  deckContinuous: true
  bridge: false
  section: {name: 35Б2, standard: ГОСТ Р 57837}
  steel: {grade: С255Б, elongation: 25}
  transverseBars: {class: А500С, diameter: 25, spacing: 1500, cover: 50}
  connectors: {type: stud, diameter: 19, height: 100, headDiameter: 32, headHeight: 10, ultimateStrength: 450, designStrength: 350, count: 25, perRib: 1, spacing: 300,
    throughDeck: true, overWeb: true, fatigueTension: false, coverRequired: true}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: demo}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: demo}
