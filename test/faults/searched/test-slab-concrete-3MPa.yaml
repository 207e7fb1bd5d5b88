# Specimens of 3 MPa concrete carry 32.5 kN·m. By hand 0.85·3·600·80 = 122 kN at a lever of 0.09 m gives 11 kN·m, about 16 with the sheet's own moment.
formatVersion: 1
name: test-slab-concrete-3MPa
standards: [sto-035]
elements:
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
  concrete: {measuredStrength: 3, controlSpecimens: 4}
  loading: {cycles: 5000, lowerLoad: 20, upperLoad: 60, cyclingTime: 180, timeToFailure: 60}
  specimens:
  - {group: A, depth: 130, span: 4000, failureLoad: 60, slipLoad: 45, slabWeight: 8}
  - {group: A, depth: 130, span: 4000, failureLoad: 62, slipLoad: 46, slabWeight: 8}
  - {group: A, depth: 130, span: 4000, failureLoad: 65, slipLoad: 48, slabWeight: 8}
  - {group: B, depth: 130, span: 2000, failureLoad: 110, slipLoad: 80, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 115, slipLoad: 84, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 118, slipLoad: 85, slabWeight: 4}
  claimed: {m: 170, k: 0.05}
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
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
checklist:
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо, comment: По протоколу серии ИП1}
