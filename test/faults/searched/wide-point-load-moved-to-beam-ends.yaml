# CLEAR. 280 kN covers the whole 6750 mm width of the slab over a support; the beam lists it as two loads 100 mm from its ends. True M = 280 × 6.75 / 8 = 236 kN·m, not 14; spread evenly, bending is at 1.78.
formatVersion: 1
name: wide-point-load-moved-to-beam-ends
standards:
  - sto-0047
  - sto-035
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
    pointLoads:
      - force: 280
        position: 2250
        width: 6750
        length: 100
        permanent: true
  - id: Б1
    kind: composite-beam
    slab: П1
    ribs: across
    span: 6750
    spacing: 2250
    propped: false
    edgeBeam: false
    deckContinuous: true
    bridge: false
    section:
      name: 35Б2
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
    pointLoads:
      - force: 140
        position: 100
        permanent: true
        whileWet: false
      - force: 140
        position: 6650
        permanent: true
        whileWet: false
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
