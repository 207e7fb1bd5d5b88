# Category G with no wheel: a 1 kN/m partition removes the question. A 45 kN wheel punches through, 67.5 > 50.9 kN.
formatVersion: 1
name: partition-silences-wheel-loads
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
  support: {material: steel, deckEndBearing: 60, deckInnerBearing: 150, slabBearing: 100}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 5, category: G}
  longitudinalShearMethod: m-k
  width: 7500
  lineLoads:
  - {load: 1, direction: across, position: 1250, length: 2000, width: 100, permanent: true}
checklist:
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: demo}
