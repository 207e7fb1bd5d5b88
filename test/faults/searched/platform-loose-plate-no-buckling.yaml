# The plate is not welded, yet it holds the 6 m 22У beams against sideways buckling: M = 32.7 kN·m, Mcr about 25.
formatVersion: 1
name: x
standards: [stairs]
elements:
- id: ПМ1
  kind: steel-platform
  use: maintenance
  certifiedQuality: true
  structureGroup: 4
  span: 6000
  width: 1000
  loads: {finishes: 0, railing: 0.2, imposed: 9}
  plate:
    thickness: 14
    welded: false
    steel: {grade: С235}
  beams:
    section: {name: 22У}
    steel: {grade: С245}
  posts:
    section: {name: 100x100x3}
    steel: {grade: С245}
    length: 2892
