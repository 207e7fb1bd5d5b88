# Ten screws with Ø16 washers in one rib on an 80 mm tube all count against 4 kPa of suction; one fails at 3.9 > 2.1 kN.
formatVersion: 1
name: ro-perrib10
standards: [sto-0043]
elements:
- id: Н1
  kind: roof-deck
  spans: [3000, 3000]
  actsAsRoofing: false
  slope: 1
  deck: {profile: 'Н114-600-1,0', wideFlange: up, coating: zinc, ultimateStrength: 330, sideLapSpacing: 250, yieldStrength: 250}
  support:
    shape: tube
    width: 80
    thickness: 6
    steel: {grade: С245}
  fasteners: {type: self-drilling-screw, diameter: 5.5, drillPoint: long, washerDiameter: 16, sheets: 2, perRib: 10, endPattern: every-rib, innerPattern: every-rib}
  sideLaps: {type: rivet, material: steel, diameter: 4.8, sheets: 2}
  environment: {aggressiveness: none}
  loads:
    layers:
    - {name: Мембрана и пароизоляция, weight: 0.05}
    - {name: Минераловатные плиты, thickness: 150, unitWeight: 1.6, factor: 1.2}
    snow: {ground: 1.0, driftFactor: 1}
    uplift: 4
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
