# Posts 40×40×3 with a buckling length of 2800 mm: λ = 2800/14.9 = 188, against 180 − 60·0.5 = 150 by SP 16 Table 32.
formatVersion: 1
name: platform-post-too-slender
standards: [stairs]
elements:
- id: ПМ1
  kind: steel-platform
  use: maintenance
  certifiedQuality: true
  structureGroup: 4
  span: 3100
  width: 1200
  loads: {finishes: 0, railing: 0.2}
  plate:
    thickness: 8
    welded: true
    steel: {grade: С235}
  beams:
    section: {name: 10У}
    steel: {grade: С245}
  posts:
    section: {name: 40x40x3}
    steel: {grade: С245}
    length: 2800
