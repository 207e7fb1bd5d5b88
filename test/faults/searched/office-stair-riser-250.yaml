# CLEAR: the main stair of an office has 250 mm risers; SP 1.13130, 4.4.3 allows 220 mm. Only recommended rules object, as they do to a 175 mm riser.
formatVersion: 1
name: office-stair-riser-250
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
  tread: 450
  riser: 250
  steps: 6
  equalSteps: true
  span: 2700
  length: 3100
  upperLanding: ЛП1
  lowerLanding: ЛП1
  railingRating: 0.5
  loads: {finishes: 0.5, railing: 0.3}
  concrete: {class: C20/25, mix: flowing, cement: normal, ageAtLoading: 28}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 160
  bars: {class: S500, diameter: 12, count: 9, cover: 25}
  topBars: {class: S500, diameter: 10, count: 9, cover: 25}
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
