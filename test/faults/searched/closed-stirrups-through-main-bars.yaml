# CLEAR. Closed Ø12 stirrups and the Ø10 main bars of the front rib both have 20 mm of cover: they lie at 20 to 32 and 20 to 30 mm, in the same place.
formatVersion: 1
name: closed-stirrups-through-main-bars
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
  bearing: {upper: 90, lower: 75}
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
    stirrups: {class: S240, diameter: 12, spacing: 150, legs: 2, cover: 20}
    closedStirrups: true
checklist:
- {rule: stairs/1/inserts, answer: pass, by: демо, comment: Две петли и закладные детали по спецификации}
