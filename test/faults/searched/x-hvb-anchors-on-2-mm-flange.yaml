# DEBATABLE. X-HVB end anchors are nailed to a 2 mm flange, where the nails need 6 to 8 mm; the m-k check does not rely on them.
formatVersion: 1
name: x-hvb-anchors-on-2-mm-flange
standards: [sto-035]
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
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 250, ultimateStrength: 330, elongation: 19, coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib,
    innerFixing: every-second-rib, m: 184, k: 0.053}
  concrete: {class: В25, weight: normal, aggregateSize: 20, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support:
    material: steel
    deckEndBearing: 60
    deckInnerBearing: 150
    slabBearing: 100
    thickness: 2
    steel: {grade: С255Б}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  longitudinalShearMethod: m-k
  screedThickness: 40
  anchors: {type: x-hvb, model: X-HVB 95, perRib: 1, endPattern: every-rib, innerPattern: every-rib, orientation: along, webDistance: 45, deckEdgeDistance: 30}
checklist:
- {rule: sto-0047/4.2/fire-rating, answer: pass, by: демо}
- {rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо}
- {rule: sto-035/10.8.2/end-slip, answer: pass, by: демо}
- {rule: sto-035/6.5/stud-stagger, answer: pass, by: демо}
- {rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо}
