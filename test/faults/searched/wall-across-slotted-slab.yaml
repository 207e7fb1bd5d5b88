# CLEAR. Three untrimmed 200 × 2200 slots leave 600 of 1200 mm under a wall at midspan. The wall alone gives 1.35 × 36 × 1.2 × (2.25 / 4 − 0.25 / 8) = 31 > 0.6 × 42.9 = 25.8 kN·m, and 29.2 > 0.6 × 36.85 = 22.1 kN of shear.
formatVersion: 1
name: o-pt
standards: [sto-035]
elements:
- id: П1
  kind: composite-slab
  thickness: 130
  spans: [2250]
  screed: true
  propped: false
  concreting: pump
  actsWithBeam: false
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib,
    innerFixing: every-second-rib, m: 184, k: 0.053}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 10, spacing: 100, cover: 25}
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
  width: 1200
  lineLoads:
  - {load: 36, direction: across, position: 1125, length: 1200, width: 250, permanent: true}
  openings:
  - {width: 200, length: 2200}
  - {width: 200, length: 2200}
  - {width: 200, length: 2200}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: демо}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо}
