# Anchor bars of 32 mm in a 60 mm slab: 14 mm of cover each side, and they cross the main bars (15 to 23 mm from the soffit).
formatVersion: 1
name: flight-insert-thicker-than-room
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
  steps: 5
  equalSteps: true
  span: 1500
  length: 1725
  upperLanding: ЛП1
  lowerLanding: ЛП1
  bearing: {upper: 90, lower: 75}
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.3}
  concrete: {class: C35/45, mix: stiff, cement: normal, ageAtLoading: 95}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 60
  bars: {class: S500, diameter: 8, count: 10, cover: 15}
  inserts: {class: S500, diameter: 32, length: 750, endStops: true}
- id: ЛП1
  kind: stair-landing
  use: dwelling
  certifiedQuality: true
  construction: precast
  width: 1350
  span: 2700
  loads: {finishes: 0.5}
  concrete: {class: C20/25, mix: stiff, cement: normal, ageAtLoading: 95}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 80
  bars: {class: S500, diameter: 4, spacing: 200, cover: 15}
  topBars: {class: S500, diameter: 4, spacing: 200, cover: 15}
  wallRib:
    height: 200
    bottomWidth: 80
    topWidth: 100
    bars: {class: S500, diameter: 10, count: 1, cover: 20}
    stirrups: {class: S240, diameter: 6, spacing: 100, legs: 1, cover: 15}
  frontRib:
    height: 350
    bottomWidth: 100
    topWidth: 120
    ledgeWidth: 90
    ledgeHeight: 85
    bars: {class: S500, diameter: 10, count: 2, cover: 20}
    stirrups: {class: S240, diameter: 6, spacing: 150, legs: 2, cover: 15}
checklist:
- {rule: stairs/1/inserts, answer: pass, by: демо, comment: Две петли и закладные детали по спецификации}
