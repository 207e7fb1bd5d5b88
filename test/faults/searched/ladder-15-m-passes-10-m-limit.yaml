# CLEAR: 50 rungs at 300 mm make 15 m, over the 10 m of Table А.1; only the stated totalRise of 9 m is compared.
formatVersion: 1
name: ladder-15-m-passes-10-m-limit
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: inspection
  building: {fireClass: Ф5.1}
  use: maintenance
  certifiedQuality: true
  construction: steel
  width: 600
  riser: 300
  steps: 50
  equalSteps: true
  toBasementOrAttic: false
  railingRating: 0.5
  structureGroup: 4
  stringers:
    section: {name: 8У}
    steel: {grade: С245}
  totalRise: 9000
  rungDiameter: 20
