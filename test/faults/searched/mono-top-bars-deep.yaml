# The top bars lie under 100 mm of cover in a 160 mm waist: 25 mm below mid-depth, d = 55 mm, at a built-in support.
formatVersion: 1
name: mono-top-bars-deep
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: floors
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
  concrete: {class: C20/25, mix: flowing, cement: normal, ageAtLoading: 28}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 160
  bars: {class: S500, diameter: 12, count: 9, cover: 25}
  topBars: {class: S500, diameter: 10, count: 9, cover: 100}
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
