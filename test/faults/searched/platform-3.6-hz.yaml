# An office walkway of 12 m sags 25.7 mm under its lasting load: 18/√25.7 = 3.6 Hz, where a flight needs 5.
formatVersion: 1
name: x
standards: [stairs]
elements:
- id: ПМ1
  kind: steel-platform
  use: office
  certifiedQuality: true
  structureGroup: 4
  span: 12000
  width: 1200
  loads: {finishes: 2, railing: 0.2}
  plate:
    thickness: 12
    welded: true
    steel: {grade: С235}
  beams:
    section: {name: 40У}
    steel: {grade: С245}
