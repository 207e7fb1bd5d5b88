# DEBATABLE. A 490 opening in a 1000 mm slab leaves 0.51 × 36.85 = 18.8 kN against 24 to 35 kN of shear wherever it lies. Counting the added bars as tension steel gives about 29 kN, so it depends on the position.
formatVersion: 1
name: o-shear2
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
  width: 1000
  lineLoads:
  - {load: 36, direction: across, position: 1125, length: 1000, width: 250, permanent: true}
  openings:
  - {width: 490, length: 500, edgeFormwork: true, barCount: 4, barDiameter: 14, barClass: A500, barsPastSupports: true, crossBarRibs: 3}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: демо}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо}
