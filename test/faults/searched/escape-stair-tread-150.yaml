# CLEAR: an escape stair for 150 people has 150 mm treads at 1:1; SP 1.13130, 4.4.3 asks for 250 mm. Only recommended rules object.
formatVersion: 1
name: escape-stair-tread-150
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: unenclosed
  building: {fireClass: Ф5.1, mostOnAFloor: 150}
  use: maintenance
  certifiedQuality: true
  construction: steel
  width: 1000
  tread: 150
  riser: 150
  steps: 16
  equalSteps: true
  toBasementOrAttic: false
  span: 2400
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.2}
  structureGroup: 4
  stringers:
    section: {name: 14У}
    steel: {grade: С245}
  stepPlate: {thickness: 4, width: 260}
