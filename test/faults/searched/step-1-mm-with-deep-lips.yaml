# CLEAR. A 1 mm tread spans 300 mm between its lips: 1.8 kN × 0.25 m / 4 = 0.11 kN·m on about 400 × 1²/6 = 67 mm³ is 1700 MPa. Only bending between the stringers is checked.
formatVersion: 1
name: step-1-mm-with-deep-lips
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
  upperLanding: ЛП1
  lowerLanding: ЛП1
  stepPlate: {thickness: 1, width: 600}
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
    section: {name: 24У}
    steel: {grade: С245}
    seat: 250
    masonryStrength: 1.5
    masonryMesh: true
    pad: {type: precast, thickness: 220, width: 380}
