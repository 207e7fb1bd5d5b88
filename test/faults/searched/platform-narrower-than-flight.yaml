# A flight 800 mm wide ends on the side of a platform 300 mm deep; a landing must be as deep as its flight is wide.
formatVersion: 1
name: platform-narrower-than-flight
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
  platformEdge: side
  railingRating: 0.5
  loads: {finishes: 0, railing: 0.2}
  structureGroup: 4
  stringers:
    section: {name: 14У}
    steel: {grade: С245}
  stepPlate: {thickness: 4, width: 210}
- id: ПМ1
  kind: steel-platform
  use: maintenance
  certifiedQuality: true
  structureGroup: 4
  span: 3100
  width: 300
  loads: {finishes: 0, railing: 0.2}
  plate:
    thickness: 8
    welded: true
    steel: {grade: С235}
  beams:
    section: {name: 10У}
    steel: {grade: С245}
  posts:
    section: {name: 100x100x3}
    steel: {grade: С245}
    length: 2892
