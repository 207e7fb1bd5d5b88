# Purlin flanges 1500 mm wide at 1000 mm centres overlap by 500 mm.
formatVersion: 1
name: roof-purlins-overlap
standards: [sto-0043]
elements:
- id: Н1
  kind: roof-deck
  spans: [1000, 1000]
  actsAsRoofing: false
  slope: 1
  deck: {profile: 'Н75-750-0,9', wideFlange: up, coating: zinc, ultimateStrength: 330, sideLapSpacing: 250, yieldStrength: 250}
  support:
    shape: i-beam
    width: 1500
    thickness: 9
    steel: {grade: С245}
  fasteners: {type: self-drilling-screw, diameter: 5.5, drillPoint: long, washerDiameter: 16, sheets: 2, perRib: 1, endPattern: every-rib, innerPattern: every-rib,
    shearResistance: 2, tensionResistance: 2}
  sideLaps: {type: rivet, material: steel, diameter: 4.8, sheets: 2}
  environment: {aggressiveness: none}
  loads: {design: 2.8, characteristic: 2.0, uplift: 0.6}
  loadFactors: {importance: 1.1}
checklist:
- {rule: sto-0043/1/scope, answer: pass, by: демо}
- {rule: sto-0043/4.4/steel, answer: pass, by: демо}
