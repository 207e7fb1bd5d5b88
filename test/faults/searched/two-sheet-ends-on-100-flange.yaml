# Two sheets end on a 100 mm flange, each with a stated end bearing of 75 mm: 2 × 75 = 150 > 100. Studs 35 mm from each sheet end cannot both stand over the web.
formatVersion: 1
name: two-sheet-ends-on-100-flange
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
    innerFixing: every-second-rib, m: 184, k: 0.053}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support: {material: steel, deckEndBearing: 75, deckInnerBearing: 100, slabBearing: 100}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
- id: B0
  kind: composite-beam
  slab: S
  ribs: across
  span: 4000
  spacing: 2.5 м
  propped: false
  edgeBeam: false
  deckContinuous: false
  bridge: false
  section: {name: 20Б1, standard: ГОСТ Р 57837}
  steel: {grade: С255Б, elongation: 25}
  transverseBars: {class: А500С, diameter: 8, spacing: 200, cover: 50}
  connectors: {type: stud, diameter: 19, height: 100, headDiameter: 32, headHeight: 10, ultimateStrength: 450, designStrength: 350, count: 26, perRib: 1, spacing: 150,
    throughDeck: true, overWeb: true, fatigueTension: false, coverRequired: true, deckEdgeDistance: 35}
checklist:
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: demo}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: demo}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: demo}
