# DEBATABLE. A monolithic flight states bearings of 0 mm at both ends; they are listed as unused. On a steel flight the same input is a question. Harmless if it is cast with the landings.
formatVersion: 1
name: f-monobear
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
  topBars: {class: S500, diameter: 10, count: 9, cover: 25}
  bearing: {upper: 0, lower: 0}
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
