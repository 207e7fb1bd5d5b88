# 200 mm of green-roof soil at 1.6 (t/m³ typed as kN/m³) weighs 0.32 kPa, really 3.2; at 16 the deck fails.
formatVersion: 1
name: soil
standards: [sto-0043]
elements:
- id: Н1
  kind: roof-deck
  spans: [6000, 6000]
  actsAsRoofing: false
  slope: 1
  deck: {profile: 'Н114-600-1,0', wideFlange: up, coating: zinc, ultimateStrength: 330,
    sideLapSpacing: 250, yieldStrength: 250}
  support:
    shape: tube
    width: 180
    thickness: 6
    steel: {grade: С245}
  fasteners: {type: self-drilling-screw, diameter: 5.5, drillPoint: long, washerDiameter: 16,
    sheets: 2, perRib: 1, endPattern: every-rib, innerPattern: every-rib}
  sideLaps: {type: rivet, material: steel, diameter: 4.8, sheets: 2}
  environment: {aggressiveness: none}
  loads:
    layers:
    - {name: Мембрана, weight: 0.05}
    - {name: Грунт зелёной кровли, thickness: 200, unitWeight: 1.6, factor: 1.3}
    snow: {ground: 1.0, driftFactor: 1}
    uplift: 0.5
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
