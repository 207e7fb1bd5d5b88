# DEBATABLE: a stated imposed load of 20 kPa and a railing or cage of 2 kN/m change nothing and raise no question. The cage alone is 18 kN, against about 10 kN checked.
formatVersion: 1
name: ladder-drops-imposed-load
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
  steps: 30
  equalSteps: true
  toBasementOrAttic: false
  railingRating: 0.5
  structureGroup: 4
  stringers:
    section: {name: 8У}
    steel: {grade: С245}
  totalRise: 9000
  rungDiameter: 20
  loads: {imposed: 20, railing: 2, finishes: 0}
