# What `select` and `tables` assume unless they are told otherwise. Spans, loads, depths and decks come from the request.
composite-slab:
  screed: false
  propped: false
  concreting: pump
  actsAsDiaphragm: false
  bridge: false
  deck:
    yieldStrength: 250
    ultimateStrength: 330
    elongation: 19
    coating: zinc
    zincMass: 275
    sideLapSpacing: 400
    endFixing: every-rib
    innerFixing: every-rib
  concrete: { class: B25, weight: normal, aggregateSize: 10, chlorides: false }
  mesh: { class: A500, cover: 20 }
  support: { material: steel, deckEndBearing: 70, deckInnerBearing: 150, slabBearing: 100 }
  environment: { aggressiveness: none, humidity: 60, temperature: 25, exposureClass: XC1 }
  loads: { finishes: 1, category: B }

composite-beam:
  ribs: across
  propped: false
  edgeBeam: false
  deckContinuous: true
  bridge: false
  section: { standard: ГОСТ Р 57837 }
  steel: { grade: С255Б, elongation: 25 }
  transverseBars: { class: A500, diameter: 10, spacing: 150 }
  connectors:
    type: stud
    diameter: 19
    headDiameter: 32
    headHeight: 10
    ultimateStrength: 450
    designStrength: 350
    perRib: 1
    throughDeck: true
    overWeb: true
    fatigueTension: false
    coverRequired: true

roof-deck:
  actsAsRoofing: false
  slope: 1.5
  deck: { wideFlange: up, coating: zinc, sideLapSpacing: 400 }
  support: { shape: channel, width: 80, thickness: 9, steel: { grade: С245 } }
  fasteners:
    type: nail
    model: X-ENP-19
    sheets: 2
    perRib: 1
    endPattern: every-rib
    innerPattern: every-rib
    webDistance: 20
    supportEdgeDistance: 25
    deckEdgeDistance: 35
  sideLaps: { type: rivet, sheets: 2 }
  environment: { aggressiveness: none }
  loads: { uplift: 0 }
