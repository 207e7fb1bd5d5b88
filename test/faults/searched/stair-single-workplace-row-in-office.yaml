# CLEAR: an industrial (Ф5) row lets a 700 mm flight pass in an office (Ф4.3) with 50 people on a floor. The stated row is not compared with the building.
formatVersion: 1
name: stair-single-workplace-row-in-office
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  building: {fireClass: Ф4.3, mostOnAFloor: 50}
  use: office
  certifiedQuality: true
  construction: monolithic
  width: 700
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
  category: 4-single-workplace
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
checklist:
- {rule: stairs/1/inserts, answer: pass, by: test}
