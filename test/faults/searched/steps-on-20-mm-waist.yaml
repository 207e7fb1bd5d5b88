# Concrete steps 1350 mm wide under 5 kPa have a 20 mm waist: no room for a bar with cover (20 + 6 + 20 = 46 mm).
formatVersion: 1
name: sound-stringers-and-landing-beams
standards:
- stairs
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: floors
  building:
    fireClass: Ф4.3
    mostOnAFloor: 50
  use: office
  certifiedQuality: true
  construction: steel
  width: 1350
  tread: 300
  riser: 150
  steps: 11
  equalSteps: true
  toBasementOrAttic: false
  span: 3300
  railingRating: 0.5
  loads:
    finishes: 0.5
    railing: 0.3
    imposed: 5
  structureGroup: 2
  stringers:
    section:
      name: 22У
    steel:
      grade: С245
  slabThickness: 20
  upperLanding: ЛП1
  lowerLanding: ЛП1
- id: ЛП1
  kind: stair-landing
  use: office
  certifiedQuality: true
  construction: precast
  width: 1350
  span: 2800
  loads:
    finishes: 0.5
    imposed: 5
  concrete:
    class: C20/25
    mix: flowing
    cement: normal
    ageAtLoading: 28
  environment:
    exposureClass: XC1
    humidity: 50
  slabThickness: 100
  bars:
    class: S500
    diameter: 8
    spacing: 150
    cover: 20
  beams:
    section:
      name: 24У
    steel:
      grade: С245
    seat: 250
    masonryStrength: 1.5
    masonryMesh: true
    pad:
      type: precast
      thickness: 220
      width: 380
