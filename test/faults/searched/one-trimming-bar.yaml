# A 450 mm opening is trimmed by one Ø25 bar, so one of its two sides has 0 mm².
formatVersion: 1
name: one-trimming-bar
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
  openings:
  - {width: 450, length: 600, edgeFormwork: true, barCount: 1, barDiameter: 25, barClass: А500С, barsPastSupports: true, crossBarRibs: 2}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: demo}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: demo}
