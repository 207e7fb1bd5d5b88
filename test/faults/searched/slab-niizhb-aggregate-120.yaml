# Aggregate of 120 mm (for 20) in 75 mm of topping, placed by pump, only warns.
formatVersion: 1
name: agg
standards: [niizhb-1987]
elements:
- id: П1
  kind: composite-slab
  thickness: 150
  spans: [2400, 2400, 2400]
  screed: true
  propped: false
  concreting: pump
  actsWithBeam: false
  actsAsDiaphragm: true
  bridge: false
  deck: {profile: 'Н75-750-0,9', wideFlange: down, yieldStrength: 250, ultimateStrength: 330,
    elongation: 19, coating: zinc, zincMass: 275, sideLapSpacing: 400, endFixing: every-rib,
    innerFixing: every-second-rib}
  concrete: {class: В25, weight: normal, aggregateSize: 120, chlorides: false}
  mesh: {class: А500С, diameter: 8, spacing: 200, cover: 25}
  support:
    material: steel
    deckEndBearing: 60
    deckInnerBearing: 150
    slabBearing: 100
    thickness: 11
    steel: {grade: С255Б}
  environment: {aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1}
  loads: {finishes: 1.2, imposed: 2.5, category: B}
  anchors: {type: bar, diameter: 14, height: 125, designStrength: 435, perRib: 2,
    spacingInRib: 70, endPattern: every-rib, innerPattern: every-second-rib, deckEdgeDistance: 25,
    flangeEdgeDistance: 30, weldGap: 0.5}
  screedThickness: 40
