# DEBATABLE. The person on a steel step is taken without the step's permanent load: 0.383 + 2.35 × 0.85² / 8 = 0.595 > 0.486 kN·m. It needs 10 kPa of finishes and pinned ends.
formatVersion: 1
name: f-step
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: single-workplace
  building: {fireClass: Ф5.1}
  use: maintenance
  certifiedQuality: true
  construction: steel
  width: 850
  tread: 175
  riser: 175
  steps: 16
  equalSteps: true
  toBasementOrAttic: false
  span: 2800
  platform: ПМ1
  platformEdge: end
  railingRating: 0.5
  loads: {finishes: 10, railing: 0.2}
  structureGroup: 4
  stringers:
    section: {name: 20У}
    steel: {grade: С245}
  stepPlate: {thickness: 4, width: 210}
- id: ПМ1
  kind: steel-platform
  use: maintenance
  certifiedQuality: true
  structureGroup: 4
  span: 3100
  width: 1200
  loads: {finishes: 0, railing: 0.2}
  plate:
    thickness: 8
    welded: true
    steel: {grade: С235}
  beams:
    section: {name: 20У}
    steel: {grade: С245}
  posts:
    section: {name: 100x100x3}
    steel: {grade: С245}
    length: 2892
