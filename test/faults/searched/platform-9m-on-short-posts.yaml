# The stair rises 9000 mm to a platform on 40×40×3 posts with a buckling length of 1500; at 9000, λ = 600.
formatVersion: 1
name: tall
standards: [stairs]
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: single-workplace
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
  platform: ПМ1
  platformEdge: end
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.2}
  structureGroup: 4
  stringers:
    section: {name: 14У}
    steel: {grade: С245}
  stepPlate: {thickness: 4, width: 210}
  totalRise: 9000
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
    length: 1500
