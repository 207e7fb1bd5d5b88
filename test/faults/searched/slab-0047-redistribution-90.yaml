# Support moments are reduced by 90 % under sto-0047, against 30 % in sto-035, with no finding.
formatVersion: 1
name: fl-red
standards: [sto-0047]
elements:
- id: П1
  kind: composite-slab
  thickness: 130
  spans: [2250, 2250, 2250]
  screed: true
  propped: false
  concreting: pump
  actsWithBeam: true
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19,
    coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib, innerFixing: every-second-rib,
    m: 184, k: 0.053}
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
  redistribution: 90
  topBars: {class: А500С, diameter: 6, spacing: 200, cover: 20, length: 900}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: демо}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо}
