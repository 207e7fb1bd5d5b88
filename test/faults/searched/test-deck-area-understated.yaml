# The series states 400 mm²/m for a sheet of 1843 mm²/m, so m grows 4.6 times and the slab, on the true area, gets about 4 times the tested shear resistance.
formatVersion: 1
name: test-deck-area-understated
standards: [sto-035]
elements:
- id: ИП1
  kind: slab-test
  method: m-k
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 300, coating: zinc, area: 400}
  width: 600
  overhang: 100
  plateWidth: 100
  asRolled: true
  crackInducers: true
  castFullySupported: true
  concrete: {measuredStrength: 30, controlSpecimens: 4}
  loading: {cycles: 5000, lowerLoad: 20, upperLoad: 60, cyclingTime: 180, timeToFailure: 60}
  specimens:
  - {group: A, depth: 130, span: 4000, failureLoad: 18, slipLoad: 13, slabWeight: 8}
  - {group: A, depth: 130, span: 4000, failureLoad: 18.5, slipLoad: 13, slabWeight: 8}
  - {group: A, depth: 130, span: 4000, failureLoad: 19, slipLoad: 13, slabWeight: 8}
  - {group: B, depth: 130, span: 2000, failureLoad: 33, slipLoad: 24, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 34, slipLoad: 24, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 35, slipLoad: 24, slabWeight: 4}
- id: П1
  kind: composite-slab
  thickness: 130
  spans: [2.5 м, 2.5 м, 2.5 м]
  screed: true
  propped: false
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, testSeries: ИП1}
  concrete: {class: C25/30, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support: {material: steel, deckEndBearing: 60, deckInnerBearing: 150, slabBearing: 100}
  environment: {aggressiveness: none, humidity: 60, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 7, category: B}
  longitudinalShearMethod: m-k
checklist:
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо, comment: По протоколу серии ИП1}
