# CLEAR: a stair to a workplace has 400 mm risers, nearly twice the 220 mm of SP 1.13130, 4.4.3. Only recommended rules object.
formatVersion: 1
name: steel-stair-riser-400
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: single-workplace
  building: {fireClass: Ф5.1}
  use: maintenance
  certifiedQuality: true
  construction: steel
  width: 800
  tread: 400
  riser: 400
  steps: 7
  equalSteps: true
  toBasementOrAttic: false
  span: 2800
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.2}
  structureGroup: 4
  stringers:
    section: {name: 14У}
    steel: {grade: С245}
  stepPlate: {thickness: 5, width: 500}
