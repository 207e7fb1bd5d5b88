# Six 500 × 2000 mm openings, 6.0 m², in a slab of 2.0 × 2.1 = 4.2 m².
formatVersion: 1
name: openings-larger-than-slab
standards: [sto-0047, sto-035]
elements:
- id: S
  kind: composite-slab
  thickness: 130
  spans: [2100]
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
  support:
    material: steel
    deckEndBearing: 60
    deckInnerBearing: 150
    slabBearing: 100
    thickness: 11
    steel: {grade: С255Б}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
  screedThickness: 40
  width: 2000
  openings:
  - {width: 500, length: 2000, edgeFormwork: true, barCount: 2, barDiameter: 20, barClass: A500, barsPastSupports: true, crossBarRibs: 2}
  - {width: 500, length: 2000, edgeFormwork: true, barCount: 2, barDiameter: 20, barClass: A500, barsPastSupports: true, crossBarRibs: 2}
  - {width: 500, length: 2000, edgeFormwork: true, barCount: 2, barDiameter: 20, barClass: A500, barsPastSupports: true, crossBarRibs: 2}
  - {width: 500, length: 2000, edgeFormwork: true, barCount: 2, barDiameter: 20, barClass: A500, barsPastSupports: true, crossBarRibs: 2}
  - {width: 500, length: 2000, edgeFormwork: true, barCount: 2, barDiameter: 20, barClass: A500, barsPastSupports: true, crossBarRibs: 2}
  - {width: 500, length: 2000, edgeFormwork: true, barCount: 2, barDiameter: 20, barClass: A500, barsPastSupports: true, crossBarRibs: 2}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: demo}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: demo}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: demo}
