# Three bars in two ribs: the rib with one bar resists 17.47/3 = 5.8 kN·m and takes 14.83/2 = 7.4 kN·m.
formatVersion: 1
name: flight-three-bars-two-ribs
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
  bearing: {upper: 90, lower: 75}
  railingRating: 0.5
  loads: {finishes: 0.5, railing: 0.3, imposed: 6}
  concrete: {class: C20/25, mix: stiff, cement: normal, ageAtLoading: 95}
  environment: {exposureClass: XC1, humidity: 50}
  slabThickness: 30
  ribs: {height: 200, bottomWidth: 120, topWidth: 140}
  bars: {class: S500, diameter: 10, count: 3, cover: 20}
  stirrups: {class: S240, diameter: 6, spacing: 100, legs: 2, cover: 15}
  inserts: {class: S500, diameter: 6, length: 300}
checklist:
- {rule: stairs/1/inserts, answer: pass, by: демо, comment: Две петли и закладные детали по спецификации}
