# DEBATABLE: with a tread given, rungDiameter 6 is not checked and no question is asked: 1800·800/8/21.2 = 8500 MPa. The steps also have a plate, so the input is contradictory.
formatVersion: 1
name: inclined-ladder-drops-6-mm-rungs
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
  tread: 175
  riser: 175
  steps: 16
  equalSteps: true
  toBasementOrAttic: false
  span: 2800
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.2}
  structureGroup: 4
  stringers:
    section: {name: 14У}
    steel: {grade: С245}
  stepPlate: {thickness: 4, width: 260}
  totalRise: 2800
  rungDiameter: 6
