# A single 2 m span with two 1.4 m cantilevers puts 1 + 1.4 = 2.4 m on each beam. The beam says it is an inner one and takes 2.0 m.
formatVersion: 1
name: cantilevers-on-inner-beam
standards: [sto-0047]
elements:
- id: S
  kind: composite-slab
  thickness: 180
  spans: [2000]
  screed: true
  propped: true
  concreting: pump
  actsWithBeam: true
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib,
    innerFixing: every-second-rib, m: 184, k: 0.053}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 10, spacing: 150, cover: 25}
  support:
    material: steel
    deckEndBearing: 60
    deckInnerBearing: 150
    slabBearing: 100
    thickness: 11
    steel: {grade: С255Б}
    propBearing: 100
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
  screedThickness: 40
  propsPerSpan: 1
  cantilevers: {start: 1400, end: 1400, propped: true}
  topBars: {class: A500, diameter: 14, spacing: 150, cover: 25, length: 2000, ductilityClass: B}
- id: B
  kind: composite-beam
  slab: S
  ribs: across
  span: 7500
  spacing: 2000
  propped: false
  edgeBeam: false
  deckContinuous: true
  bridge: false
  section: {name: 35Б1, standard: ГОСТ Р 57837}
  steel: {grade: С255Б, elongation: 25}
  transverseBars: {class: А500С, diameter: 8, spacing: 200, cover: 50}
  connectors: {type: stud, diameter: 19, height: 105, headDiameter: 32, headHeight: 10, ultimateStrength: 450, designStrength: 350, count: 49, perRib: 1,
    spacing: 150, throughDeck: true, overWeb: true, fatigueTension: false, coverRequired: true}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: demo}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: demo}
