# A 400 mm beam has a 25 × 2 mm bottom flange on an 8 mm web (for 250 × 20): nothing to seat it on.
formatVersion: 1
name: botfl
standards: [sto-035]
elements:
- id: П1
  kind: composite-slab
  thickness: 150
  spans: [3000, 3000, 3000]
  screed: true
  propped: true
  concreting: pump
  actsWithBeam: true
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19,
    coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib, innerFixing: every-second-rib,
    m: 184, k: 0.053}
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
- id: Б1
  kind: composite-beam
  slab: П1
  ribs: across
  span: 6750
  spacing: 3000
  propped: true
  edgeBeam: false
  deckContinuous: true
  bridge: false
  section: {height: 400, flangeWidth: 175, flangeThickness: 11, webThickness: 8, bottomFlangeWidth: 25,
    bottomFlangeThickness: 2}
  steel: {grade: С255Б, elongation: 25}
  transverseBars: {class: А500С, diameter: 8, spacing: 200, cover: 50}
  connectors: {type: stud, diameter: 19, height: 120, headDiameter: 32, headHeight: 10,
    ultimateStrength: 450, designStrength: 350, count: 44, perRib: 1, spacing: 150,
    throughDeck: true, overWeb: true, fatigueTension: false, coverRequired: true}
checklist:
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: демо}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо}
