# CLEAR: rungs 500 mm apart cannot be climbed safely; the usual pitch is 225 to 350 mm. No rule reads the pitch.
formatVersion: 1
name: ladder-rungs-500-apart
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
  riser: 500
  steps: 9
  equalSteps: true
  toBasementOrAttic: false
  railingRating: 0.5
  structureGroup: 4
  stringers:
    section: {name: 8У}
    steel: {grade: С245}
  totalRise: 4500
  rungDiameter: 20
