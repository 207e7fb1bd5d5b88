# CLEAR. Spans 0.6 + 6 + 0.6 m on masonry, no anchors: the 36 kN·m/m of hogging needs 36/0.6 − 3.8 = 56 kN/m of hold-down at each end. Once the ends lift, sagging is 56.6 > 37.1 kN·m/m.
formatVersion: 1
name: slab-short-end-spans-lift-off
standards: [sto-0047]
elements:
- thickness: 150
  spans: [600, 6000, 600]
  screed: true
  propped: true
  concreting: pump
  actsWithBeam: false
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib,
    innerFixing: every-second-rib, m: 184, k: 0.053}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 100, cover: 25}
  support: {material: masonry, deckEndBearing: 100, deckInnerBearing: 150, slabBearing: 100, propBearing: 60}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 6, category: B}
  longitudinalShearMethod: m-k
  id: S
  kind: composite-slab
  width: 7500
  propsPerSpan: 2
  topBars: {class: A500, diameter: 14, spacing: 100, cover: 25, length: 2000, ductilityClass: B}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
