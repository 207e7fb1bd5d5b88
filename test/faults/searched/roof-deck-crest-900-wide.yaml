# CLEAR. A flat 0.8 mm crest spans 900 mm between webs (b/t = 1125) under 1.8 kPa: 1.8 × 0.9² / 16 = 0.091 > Mp = 250 × 0.8² / 4 = 0.040 kN·m/m.
formatVersion: 1
name: roof-deck-crest-900-wide
standards:
  - sto-0043
elements:
  - id: Н1
    kind: roof-deck
    spans:
      - 1100
      - 1100
    actsAsRoofing: false
    slope: 1
    deck:
      height: 75
      thickness: 0.8
      pitch: 1000
      troughBottomWidth: 60
      troughTopWidth: 100
      bendRadius: 4
      coating: zinc
      ultimateStrength: 330
      yieldStrength: 250
      sideLapSpacing: 250
      webFactors:
        A: 18
        ko: 2.6
    support:
      shape: tube
      width: 180
      thickness: 6
      steel:
        grade: С245
    fasteners:
      type: self-drilling-screw
      diameter: 5.5
      drillPoint: long
      washerDiameter: 16
      sheets: 2
      perRib: 1
      endPattern: every-rib
      innerPattern: every-rib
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
        ground: 1
        driftFactor: 1
      uplift: 0.3
checklist:
  - rule: sto-0043/1/scope
    answer: pass
    by: демо
  - rule: sto-0043/4.4/steel
    answer: pass
    by: демо
