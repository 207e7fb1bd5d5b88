# CLEAR: row 1a is stated for a 16-storey corridor block, which needs row 1b. The 1050 mm flight passes; with purpose floors it fails on width.
formatVersion: 1
name: stair-corridor-block-as-row-1a
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  building: {fireClass: Ф1.3, layout: corridor, storeys: 16, mostOnAFloor: 20}
  use: dwelling
  certifiedQuality: true
  construction: precast
  width: 1050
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
  category: 1a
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
- {rule: stairs/1/inserts, answer: pass, by: test}
