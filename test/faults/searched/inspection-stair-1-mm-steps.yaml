# DEBATABLE: a 250 mm tread of 1 mm plate yields under a foot (4·pi·m = 0.7 kN against 1.5 kN). The purpose inspection turns off mode/step-flat; few would enter 1 mm.
formatVersion: 1
name: inspection-stair-1-mm-steps
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: inspection
  building: {fireClass: Ф5.1}
  use: maintenance
  certifiedQuality: true
  construction: steel
  width: 800
  tread: 250
  riser: 175
  steps: 16
  equalSteps: true
  toBasementOrAttic: false
  span: 4000
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.2}
  structureGroup: 4
  stringers:
    section: {name: 14У}
    steel: {grade: С245}
  stepPlate: {thickness: 1, width: 400}
  totalRise: 2800
