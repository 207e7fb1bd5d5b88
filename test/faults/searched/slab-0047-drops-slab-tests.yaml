# CLEAR. The named slab tests give a longitudinal shear resistance of 8.64 kN/m against 12.07 (10.1 with the factors of sto-0047); sto-0047 drops the series without a question.
formatVersion: 1
name: slab-0047-drops-slab-tests
standards: [sto-035]
elements:
- id: ИУ1
  kind: push-test
  type: standard
  sizesConform: true
  castFlat: true
  bondPrevented: true
  airCured: true
  connectors: {count: 8, diameter: 19, height: 100, ultimateStrength: 450, measuredStrength: 500}
  concrete: {class: C25/30, measuredStrength: 18, controlSpecimens: 4}
  loading: {cycles: 25, lowerLoad: 5, upperLoad: 40, timeToFailure: 20}
  specimens:
  - {failureLoad: 880, slip: 7.5}
  - {failureLoad: 920, slip: 8.1}
  - {failureLoad: 960, slip: 7}
  claimed: {resistance: 70, ductile: true}
- id: ИП1
  kind: slab-test
  method: m-k
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 300, coating: zinc}
  width: 600
  overhang: 100
  plateWidth: 100
  asRolled: true
  crackInducers: true
  castFullySupported: true
  concrete: {measuredStrength: 30, controlSpecimens: 4}
  loading: {cycles: 5000, lowerLoad: 20, upperLoad: 60, cyclingTime: 180, timeToFailure: 60}
  specimens:
  - {group: A, depth: 130, span: 4000, failureLoad: 12, slipLoad: 9.600000000000001, slabWeight: 7.5}
  - {group: A, depth: 130, span: 4000, failureLoad: 12.24, slipLoad: 9.792000000000002, slabWeight: 7.5}
  - {group: A, depth: 130, span: 4000, failureLoad: 12.48, slipLoad: 9.984000000000002, slabWeight: 7.5}
  - {group: B, depth: 130, span: 2000, failureLoad: 16, slipLoad: 12.8, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 16.32, slipLoad: 13.056000000000001, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 16.64, slipLoad: 13.312000000000001, slabWeight: 4}
- id: П1
  kind: composite-slab
  thickness: 130
  spans: [2.5 м, 2.5 м, 2.5 м]
  screed: true
  propped: false
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, testSeries: ИП1, endFixing: every-rib,
    innerFixing: every-rib, sideLapSpacing: 400}
  concrete: {class: C25/30, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support: {material: steel, deckEndBearing: 60, deckInnerBearing: 150, slabBearing: 100}
  environment: {aggressiveness: none, humidity: 60, exposureClass: XC1, temperature: 25}
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
  standards: [sto-0047]
  actsWithBeam: false
  concreting: pump
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
