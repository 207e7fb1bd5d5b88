# DEBATABLE. A spreader pad 60 mm wide and 220 mm tall stands under a 200 mm flange: 60 < 200. The masonry is checked on the 60 mm.
formatVersion: 1
name: f-seatflange
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: floors
  building: {fireClass: Ф4.3, mostOnAFloor: 50}
  use: office
  certifiedQuality: true
  construction: steel
  width: 1200
  tread: 300
  riser: 150
  steps: 11
  equalSteps: true
  toBasementOrAttic: false
  span: 3300
  railingRating: 0.5
  loads: {finishes: 0.5, railing: 0.3}
  structureGroup: 2
  stringers:
    section: {name: 22У}
    steel: {grade: С245}
  slabThickness: 60
  upperLanding: ЛП1
  lowerLanding: ЛП1
- id: ЛП1
  kind: stair-landing
  use: office
  certifiedQuality: true
  construction: precast
  width: 1350
  span: 2800
  loads: {finishes: 0.5}
  concrete: {class: C20/25, mix: flowing, cement: normal, ageAtLoading: 28}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 100
  bars: {class: S500, diameter: 8, spacing: 150, cover: 20}
  beams:
    section: {name: 30Ш1, standard: ГОСТ Р 57837}
    steel: {grade: С255Б}
    seat: 250
    masonryStrength: 3.9
    masonryMesh: true
    pad: {type: precast, thickness: 220, width: 60}
