# DEBATABLE. A 1 kN load on the beam silences the question about a 10 kN/m wall along the ribs. If the wall is over it, 153 + 1.3 × 10 × 6.75² / 8 = 227 > 168 kN·m.
formatVersion: 1
name: token-load-silences-wall-along-ribs
standards:
  - sto-0047
elements:
  - id: П1
    kind: composite-slab
    thickness: 130
    spans:
      - 2250
      - 2250
      - 2250
    screed: true
    propped: false
    concreting: pump
    actsWithBeam: true
    actsAsDiaphragm: true
    bridge: false
    deck:
      profile: СКН50Z-600-1,0
      yieldStrength: 250
      ultimateStrength: 330
      elongation: 19
      coating: zinc
      zincMass: 275
      sideLapSpacing: 400
      endFixing: every-rib
      innerFixing: every-second-rib
      m: 184
      k: 0.053
    concrete:
      class: В25
      weight: normal
      aggregateSize: 20
      chlorides: false
    mesh:
      class: А500С
      diameter: 8
      spacing: 200
      cover: 25
    support:
      material: steel
      deckEndBearing: 60
      deckInnerBearing: 150
      slabBearing: 100
      thickness: 11
      steel:
        grade: С255Б
    environment:
      aggressiveness: none
      humidity: 60
      temperature: 25
      exposureClass: XC1
    loads:
      finishes: 1.2
      imposed: 2.5
      category: B
    longitudinalShearMethod: m-k
    screedThickness: 40
    width: 6750
    lineLoads:
      - load: 10
        direction: along
        position: 3375
        length: 6750
        width: 200
        permanent: true
  - id: Б1
    kind: composite-beam
    slab: П1
    ribs: along
    span: 6750
    spacing: 2250
    propped: false
    edgeBeam: false
    deckContinuous: true
    bridge: false
    section:
      name: 30Б1
      standard: ГОСТ Р 57837
    steel:
      grade: С255Б
      elongation: 25
    transverseBars:
      class: А500С
      diameter: 8
      spacing: 200
      cover: 50
    connectors:
      type: stud
      diameter: 19
      height: 105
      headDiameter: 32
      headHeight: 10
      ultimateStrength: 450
      designStrength: 350
      count: 44
      perRib: 1
      spacing: 150
      throughDeck: true
      overWeb: true
      fatigueTension: false
      coverRequired: true
    restraintSpacing: 2250
    pointLoads:
      - force: 1
        position: 3375
checklist:
  - rule: sto-0047/4.2/fire-rating
    answer: pass
    by: демо
  - rule: sto-0047/4.2/frost-resistance
    answer: pass
    by: демо
  - rule: sto-035/10.8.2/end-slip
    answer: pass
    by: демо
  - rule: sto-035/6.5/stud-stagger
    answer: pass
    by: демо
  - rule: sto-035/6.6.5.2/concreting
    answer: pass
    by: демо
