# Bearings of 1000 mm at each end of a flight about 2760 mm long on plan leave a gap of 760 mm, yet its span is 2693 mm.
formatVersion: 1
name: flight-bearing-1000
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: floors
  building: {fireClass: Ф1.3, layout: sectional, storeys: 5, mostOnAFloor: 20}
  use: dwelling
  certifiedQuality: true
  construction: precast
  width: 1200
  tread: 300
  riser: 170
  steps: 10
  equalSteps: true
  span: 2693
  length: 3175
  upperLanding: ЛП1
  lowerLanding: ЛП1
  bearing: {upper: 1000, lower: 1000}
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.3}
  concrete: {class: C20/25, mix: stiff, cement: normal, ageAtLoading: 95}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 30
  ribs: {height: 170, bottomWidth: 120, topWidth: 140}
  bars: {class: S500, diameter: 12, count: 2, cover: 20}
  stirrups: {class: S240, diameter: 6, spacing: 100, legs: 2, cover: 15}
  inserts: {class: S500, diameter: 6, length: 300}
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
- {rule: stairs/1/inserts, answer: pass, by: демо, comment: Две петли и закладные детали по спецификации}
