# CLEAR. A 490 × 1500 opening must cover midspan of a 1000 × 2800 slab. It cuts the Ø20 bottom bars, and the added bars replace only the deck: 0.51 × 164 + 268 kN × 0.13 m = 118 < 137 kN·m. The 510 mm strip with the same steel is at 1.26 in bending.
formatVersion: 1
name: o-b4
standards: [sto-0047]
elements:
- id: П1
  kind: composite-slab
  thickness: 200
  spans: [2800]
  screed: true
  propped: true
  concreting: pump
  actsWithBeam: false
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib,
    innerFixing: every-second-rib, m: 184, k: 0.053}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 12, spacing: 100, cover: 25}
  support: {material: concrete, deckEndBearing: 100, slabBearing: 400, propBearing: 100}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
  screedThickness: 40
  propsPerSpan: 2
  bottomBars: {class: A500, diameter: 20, perRib: 1, cover: 25, anchorage: 370, bent: true}
  width: 1000
  lineLoads:
  - {load: 100, direction: along, position: 1400, length: 2800, width: 500, permanent: true}
  openings:
  - {width: 490, length: 1500, edgeFormwork: true, barCount: 4, barDiameter: 14, barClass: A500, barsPastSupports: true, crossBarRibs: 3}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: демо}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо}
