# CLEAR. 150 kN/m on a strip 1 mm wide is 150 MPa on B25. The same pressure as a point load fails at 6.0. A width of 0 passes too.
formatVersion: 1
name: line-load-crushes-concrete
standards:
  - sto-0047
  - sto-035
elements:
  - thickness: 130
    spans:
      - 2500
      - 2500
      - 2500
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
    id: S
    kind: composite-slab
    width: 7500
    lineLoads:
      - load: 150
        direction: across
        position: 2500
        length: 7500
        width: 1
        permanent: true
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
