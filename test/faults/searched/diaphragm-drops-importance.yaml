# CLEAR. The roof deck states γn = 1.2 and its diaphragms ignore it: seam bearing 1.2 × 1.762 = 2.11 > 1.778 kN, chord 1.2 × 31.7 = 38.1 > 32 kN.
formatVersion: 1
name: diaphragm-drops-importance
standards:
  - sto-0043
defaults:
  roof-deck:
    spans:
      - 3 м
      - 3 м
      - 3 м
    actsAsRoofing: false
    slope: 1,5 %
    deck:
      profile: Н75-750-0,9
      wideFlange: up
      coating: zinc
      ultimateStrength: 330
      sideLapSpacing: 250
    support:
      shape: channel
      width: 82
      thickness: 9.5
      steel:
        grade: С245
    fasteners:
      type: nail
      model: X-ENP-19
      sheets: 4
      perRib: 1
      endPattern: every-rib
      innerPattern: every-rib
      webDistance: 25
      supportEdgeDistance: 25
      deckEdgeDistance: 35
    sideLaps:
      type: rivet
      material: steel
      diameter: 4.8
      sheets: 2
    environment:
      aggressiveness: none
    loads:
      layers:
        - name: Мембрана и пароизоляция
          weight: 0.05
        - name: Минераловатные плиты
          thickness: 150
          unitWeight: 1.6
          factor: 1.2
      snow:
        ground: 1.5
        driftFactor: 1
      uplift: 0.7
    loadFactors:
      importance: 1.2
  diaphragm:
    roofDeck: Н1
    building:
      length: 84 м
      frameSpacing: 6 м
      spans:
        - 18 м
        - 18 м
    purlins: held
    width: 6 м
    edgeFastenerSpacing: 500
elements:
  - id: Н1
    kind: roof-deck
  - id: Н2
    kind: roof-deck
    spans:
      - 2 м
      - 2 м
      - 2 м
    fasteners:
      innerPattern: every-second-rib
    loads:
      snow:
        driftFactor: 2.5
      uplift: 1.2
  - id: Д1
    kind: diaphragm
    direction: transverse
    position: 0
    action: wind
    load: 4.7
    chordReserve: 32
    deflectionLimit: 45
  - id: Д2
    kind: diaphragm
    direction: transverse
    position: 36 м
    action: wind
    load: 1.1
    chordReserve: 40
    deflectionLimit: 45
    openings:
      - length: 900
        width: 900
        position: 8 м
        offset: 2.5 м
  - id: Д3
    kind: diaphragm
    direction: transverse
    position: 78 м
    action: wind
    load: 4.7
    chordReserve: 32
    deflectionLimit: 45
  - id: Д4
    kind: diaphragm
    direction: longitudinal
    row: 1
    action: crane
    frames:
      stiffness: 1.2
      force: 25
      loaded: one
      endsHeld: false
      swayLimit: 20
  - id: Д5
    kind: diaphragm
    direction: longitudinal
    row: 3
    action: wind
    frames:
      stiffness: 1.2
      force: 14
      loaded: all
      endsHeld: true
      swayLimit: 20
checklist:
  - rule: sto-0043/1/scope
    answer: pass
    by: демо
    comment: Обычное покрытие по прогонам
  - rule: sto-0043/4.4/steel
    answer: pass
    by: демо
    comment: Указано в спецификации
  - rule: sto-0043/7.2.3/nail-chart
    answer: pass
    by: демо
    comment: Полка 9,5 мм из стали С245
  - rule: sto-0043/8.4.3/purlin-twist
    answer: pass
    by: демо
    comment: Прогоны на уголковых коротышах
