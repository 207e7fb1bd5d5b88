# 4 kPa of partitions is given for the beam and never reaches the slab they stand on. With it the slab fails in longitudinal shear: shear force 21.63 kN/m > 19.65 kN/m (longitudinal shear resistance).
formatVersion: 1
name: partitions-on-beam-only
standards: [sto-035]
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
    innerFixing: every-second-rib, m: 70, k: 0.01}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support: {material: steel, deckEndBearing: 60, deckInnerBearing: 150, slabBearing: 100}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 4, category: C}
  longitudinalShearMethod: m-k
- id: B0
  kind: composite-beam
  slab: S
  ribs: across
  span: 6000
  spacing: 2.5 м
  propped: false
  edgeBeam: false
  deckContinuous: true
  bridge: false
  section: {name: 35Б2, standard: ГОСТ Р 57837}
  steel: {grade: С255Б, elongation: 25}
  transverseBars: {class: А500С, diameter: 10, spacing: 100, cover: 50}
  connectors: {type: stud, diameter: 19, height: 100, headDiameter: 32, headHeight: 10, ultimateStrength: 450, designStrength: 350, count: 40, perRib: 1, spacing: 150,
    throughDeck: true, overWeb: true, fatigueTension: false, coverRequired: true}
  loads: {partitions: 4}
checklist:
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: demo}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: demo}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: demo}
