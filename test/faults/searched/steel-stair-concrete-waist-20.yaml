# A 45° stair has concrete steps on a 20 mm waist: no room for a bar with cover (20 + 6 + 20 = 46 mm).
formatVersion: 1
name: Площадка для обслуживания котла
standards:
- stairs
elements:
- id: ЛМ1
  kind: stair-flight
  purpose: single-workplace
  building:
    fireClass: Ф5.1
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
  loads:
    finishes: 0
    railing: 0.2
  structureGroup: 4
  stringers:
    section:
      name: 14У
    steel:
      grade: С245
  slabThickness: 20
- id: ПМ1
  kind: steel-platform
  use: maintenance
  certifiedQuality: true
  structureGroup: 4
  span: 3100
  width: 1200
  loads:
    finishes: 0
    railing: 0.2
  plate:
    thickness: 8
    welded: true
    steel:
      grade: С235
  beams:
    section:
      name: 10У
    steel:
      grade: С245
  posts:
    section:
      name: 100x100x3
    steel:
      grade: С245
    length: 2892
