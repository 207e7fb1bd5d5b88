# CLEAR. A flat 0.8 mm crest spans 820 mm between webs (b/t = 1025) under 2.37 kPa while wet: 2.37 × 0.82² / 16 = 0.100 > Mp = 250 × 0.8² / 4 = 0.040 kN·m/m.
formatVersion: 1
name: slab-deck-crest-820-wide
standards:
  - sto-0047
elements:
  - thickness: 130
    spans:
      - 1200
      - 1200
      - 1200
    screed: true
    propped: false
    concreting: pump
    actsWithBeam: true
    actsAsDiaphragm: true
    bridge: false
    deck:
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
      height: 75
      thickness: 0.8
      pitch: 1000
      troughBottomWidth: 150
      troughTopWidth: 180
      bendRadius: 4
      embossment: reef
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
