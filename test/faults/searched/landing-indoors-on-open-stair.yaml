# The flight is an open stair in XC3 and C30/37; its landing is XC1, dry indoors, in C20/25.
formatVersion: 1
name: x
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: open
  building: {fireClass: Ф4.3, mostOnAFloor: 50}
  use: office
  certifiedQuality: true
  construction: monolithic
  width: 1200
  tread: 300
  riser: 150
  steps: 10
  equalSteps: true
  span: 3000
  length: 3360
  upperLanding: ЛП1
  lowerLanding: ЛП1
  railingRating: 0.5
  loads: {finishes: 0.5, railing: 0.3}
  concrete: {class: C30/37, mix: flowing, cement: normal, ageAtLoading: 28}
  environment: {exposureClass: XC3, humidity: 50}
  slabThickness: 180
  bars: {class: S500, diameter: 12, count: 9, cover: 35}
  topBars: {class: S500, diameter: 10, count: 9, cover: 35}
  totalRise: 3000
- id: ЛП1
  kind: stair-landing
  use: office
  certifiedQuality: true
  construction: monolithic
  width: 1350
  span: 2800
  loads: {finishes: 0.5}
  concrete: {class: C20/25, mix: flowing, cement: normal, ageAtLoading: 28}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 200
  bars: {class: S500, diameter: 14, spacing: 125, cover: 25}
