# CLEAR. Н1 states Sg = 3 kPa, so snow alone is 1.4 × 3 = 4.2 kPa; Н2 states a total design load of 1.0 kPa. With the layers and snow of Н1, Н2 is at 361 MPa > 250.
formatVersion: 1
name: e-snow-a
standards: [sto-0043]
defaults:
  roof-deck:
    spans: [2000, 2000, 2000]
    actsAsRoofing: false
    slope: 1,5 %
    deck: {profile: 'Н75-750-0,9', wideFlange: up, coating: zinc, ultimateStrength: 330, sideLapSpacing: 250}
    support:
      shape: channel
      width: 82
      thickness: 9.5
      steel: {grade: С245}
    fasteners: {type: nail, model: X-ENP-19, sheets: 4, perRib: 1, endPattern: every-rib, innerPattern: every-rib, webDistance: 25, supportEdgeDistance: 25,
      deckEdgeDistance: 35}
    sideLaps: {type: rivet, material: steel, diameter: 4.8, sheets: 2}
    environment: {aggressiveness: none}
    loads:
      layers:
      - {name: Мембрана и пароизоляция, weight: 0.05}
      - {name: Минераловатные плиты, thickness: 150, unitWeight: 1.6, factor: 1.2}
      snow: {ground: 3, driftFactor: 1}
      uplift: 0.7
  diaphragm:
    roofDeck: Н1
    building:
      length: 84 м
      frameSpacing: 6 м
      spans: [18 м, 18 м]
    purlins: held
    width: 6 м
    edgeFastenerSpacing: 500
elements:
- {id: Н1, kind: roof-deck}
- id: Н2
  kind: roof-deck
  spans: [4500, 4500, 4500]
  fasteners: {innerPattern: every-second-rib}
  loads: {layers: null, snow: null, design: 1.0, characteristic: 0.75, uplift: 0.7}
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо, comment: Обычное покрытие по прогонам}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо, comment: Указано в спецификации}
- {rule: sto-0043/7.2.3/nail-chart, answer: pass, by: демо, comment: 'Полка 9,5 мм из стали С245'}
- {rule: sto-0043/8.4.3/purlin-twist, answer: pass, by: демо, comment: Прогоны на уголковых коротышах}
