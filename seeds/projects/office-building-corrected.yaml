# The office building with its mistakes corrected and its checklist answered. The design is invented.
formatVersion: 1
name: Пятиэтажное административное здание (исправлено)
standards: [sto-0047, sto-035, sto-0043]

defaults:
  composite-slab:
    thickness: 130
    spans: [2.5 м, 2.5 м, 2.5 м]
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
      # Invented, like the building: a real project takes m and k from the maker's tests.
      m: 184
      k: 0.053
    concrete: { class: В25, weight: normal, aggregateSize: 20, chlorides: false }
    mesh: { class: А500С, diameter: 8, spacing: 200, cover: 25 }
    support: { material: steel, deckEndBearing: 60, deckInnerBearing: 150, slabBearing: 100 }
    environment: { aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1 }
    loads: { finishes: 1.2, imposed: 2.5, category: B }
    longitudinalShearMethod: m-k

  composite-beam:
    ribs: across
    span: 7.5 м
    spacing: 2.5 м
    propped: false
    edgeBeam: false
    deckContinuous: true
    bridge: false
    section: { name: 35Б2, standard: ГОСТ Р 57837 }
    steel: { grade: С255Б, elongation: 25 }
    transverseBars: { class: А500С, diameter: 8, spacing: 200, cover: 50 }
    connectors:
      type: stud
      diameter: 19
      height: 100
      headDiameter: 32
      headHeight: 10
      ultimateStrength: 450
      designStrength: 350
      count: 25
      perRib: 1
      spacing: 300
      throughDeck: true
      overWeb: true
      fatigueTension: false
      coverRequired: true

  roof-deck:
    spans: [3 м, 3 м, 3 м]
    actsAsRoofing: false
    slope: 2 %
    deck: { profile: 'Н75-750-0,8', wideFlange: up, coating: zinc, sideLapSpacing: 400 }
    support: { shape: channel, width: 76, thickness: 9, steel: { grade: С245 } }
    fasteners:
      type: nail
      model: X-ENP-19
      sheets: 4
      perRib: 1
      endPattern: every-rib
      innerPattern: every-second-rib
      webDistance: 25
      supportEdgeDistance: 25
      deckEdgeDistance: 35
    sideLaps: { type: rivet, sheets: 2 }
    environment: { aggressiveness: none }
    loads: { design: 3.2, characteristic: 2.4, uplift: 0.6 }

elements:
  # Second floor
  - id: П1
    kind: composite-slab
    support: { deckEndBearing: 60 }
  - { id: Б1, kind: composite-beam, slab: П1 }
  - id: Б2
    kind: composite-beam
    slab: П1
    edge: { distance: 150, uBarDiameter: 10 }

  # Third floor, with a service riser
  - id: П2
    kind: composite-slab
    openings:
      - width: 300
        length: 600
        edgeFormwork: true
        barCount: 2
        barDiameter: 16
        barClass: А500С
        barsPastSupports: true
        crossBarRibs: 2
  - { id: Б3, kind: composite-beam, slab: П2 }
  - id: Б4 # a primary beam, with Б3 on both sides at its third points
    kind: composite-beam
    slab: П2
    ribs: along
    spacing: 7.5 м
    restraintSpacing: 2.5 м
    carries:
      - { beam: Б3, position: 2.5 м, sides: 2 }
      - { beam: Б3, position: 5 м, sides: 2 }
    section: { name: 55Б2 }
    transverseBars: { diameter: 10, spacing: 150 }
    connectors: { count: 50, spacing: 150 }

  # Fourth floor, with nailed connectors
  - id: П3
    kind: composite-slab
  - id: Б5
    kind: composite-beam
    slab: П3
    connectors:
      type: x-hvb
      model: X-HVB 95
      orientation: across
      ductile: true
      count: 100
      perRib: 2
      spacing: 150
      spacingInRib: 50
      webDistance: 50

  # Fifth floor
  - id: П4
    kind: composite-slab
    concrete: { class: В25 }
  - { id: Б6, kind: composite-beam, slab: П4 }

  # Plant room floor: a smooth deck with end anchors, designed to STO 0047 alone
  - id: П5
    kind: composite-slab
    standards: [sto-0047]
    thickness: 150
    spans: [2.5 м, 2.5 м]
    screed: false
    actsWithBeam: false
    deck: { profile: 'Н75-750-0,9', wideFlange: down }
    anchors:
      type: bar
      diameter: 14
      height: 125
      designStrength: 435
      perRib: 2
      spacingInRib: 70
      endPattern: every-rib
      innerPattern: every-second-rib
      deckEdgeDistance: 25
      flangeEdgeDistance: 30
      weldGap: 0.5

  # Roof
  - { id: Н1, kind: roof-deck }
  - id: Н2
    kind: roof-deck
    deck: { profile: 'Н75-750-0,8' }

  # Entrance canopy
  - id: Н3
    kind: roof-deck
    spans: [2 м, 2 м]
    actsAsRoofing: true
    slope: 10
    deck: { profile: 'Н57-750-0,7', coating: zinc-and-paint, ultimateStrength: 330 }
    support: { shape: tube, width: 100, thickness: 4 }
    fasteners:
      type: self-drilling-screw
      diameter: 5.5
      drillPoint: medium
      sheets: 2
      perRib: 1
      stainless: true
      sealingWasher: true
    environment: { aggressiveness: weak }

checklist:
  - { rule: sto-0047/4.2/frost-resistance, answer: pass, by: демо, comment: 'Здание отапливаемое, бетон не замерзает' }
  - { rule: sto-0047/4.2/fire-rating, answer: pass, by: демо, comment: 'Огнезащитный потолок' }
  - { rule: sto-0047/6.8/anchor-length, answer: pass, by: демо, comment: 'Плита 150 мм, слой 25 мм' }
  - { rule: sto-0047/6.9/weld-quality, answer: pass, by: демо, comment: 'Указано в общих данных' }
  - { rule: sto-0047/9.1.9/nail-choice, answer: pass, by: демо, comment: 'Полка 11 мм из стали С255Б' }
  - { rule: sto-035/6.3/other-connectors, answer: pass, by: демо, comment: 'По протоколам испытаний изготовителя' }
  - { rule: sto-035/6.5/stud-stagger, answer: pass, by: демо, comment: 'Анкеры по оси гофра' }
  - { rule: sto-035/6.6.5.2/concreting, answer: pass, by: демо, comment: 'Указано в общих данных' }
  - { rule: sto-035/6.6.5.3/edge-anchorage, answer: pass, by: демо, comment: 'Показано на узле крайней балки' }
  - { rule: sto-035/10.8.2/end-slip, answer: pass, by: демо, comment: 'По протоколам испытаний изготовителя' }
  - { rule: sto-0043/1/scope, answer: pass, by: демо, comment: 'Обычное покрытие по прогонам' }
  - { rule: sto-0043/4.4/steel, answer: pass, by: демо, comment: 'Указано в спецификации' }
  - { rule: sto-0043/7.2.3/nail-chart, answer: pass, by: демо, comment: 'Полка 9 мм из стали С245' }
