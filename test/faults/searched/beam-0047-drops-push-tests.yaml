# CLEAR. The named push tests give 8.1 kN a stud; sto-0047 takes 47. With 12 × 8.1 = 97 kN the beam resists at most 188 + 97 × 0.305 = 218 < 248 kN·m.
formatVersion: 1
name: beam-0047-drops-push-tests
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
  - {failureLoad: 100, slip: 7}
  - {failureLoad: 102, slip: 7}
  - {failureLoad: 104, slip: 7}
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
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, testSeries: ИП1, endFixing: every-rib,
    innerFixing: every-rib}
  concrete: {class: C25/30, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support: {material: steel, deckEndBearing: 60, deckInnerBearing: 150, slabBearing: 100}
  environment: {aggressiveness: none, humidity: 60, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 4, category: B}
  longitudinalShearMethod: m-k
  concreting: pump
- id: Б1
  kind: composite-beam
  slab: П1
  ribs: across
  span: 7.5 м
  spacing: 2.5 м
  propped: false
  edgeBeam: false
  deckContinuous: true
  bridge: false
  section: {name: 35Б2, standard: ГОСТ Р 57837}
  steel: {grade: С255Б, elongation: 25}
  transverseBars: {class: А500С, diameter: 8, spacing: 200, cover: 50}
  connectors: {type: stud, diameter: 19, height: 100, headDiameter: 32, headHeight: 10, ultimateStrength: 450, testSeries: ИУ1, count: 25, perRib: 1, spacing: 300,
    throughDeck: true, overWeb: true, fatigueTension: false, coverRequired: true, designStrength: 350}
  standards: [sto-0047]
  camber: 15
checklist:
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: демо, comment: Анкеры по оси гофра}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо, comment: Указано в общих данных}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо, comment: По протоколу серии ИП1}
