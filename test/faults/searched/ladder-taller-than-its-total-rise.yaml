# CLEAR: 30 rungs at 300 mm make 9 m, but the 5У stiles are checked for the stated totalRise of 3 m. At 9 m, Ncr = 5.7 kN against about 5 kN on a stile, and they fail.
formatVersion: 1
name: ladder-taller-than-its-total-rise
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
    section: {name: 5У}
    steel: {grade: С245}
  totalRise: 3000
  rungDiameter: 20
