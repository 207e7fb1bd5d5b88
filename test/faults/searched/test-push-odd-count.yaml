# A standard specimen has 8 studs, 4 a side; 7 cannot be symmetric, and raises PRk from 99 to 113 kN.
formatVersion: 1
name: test-push-odd-count
standards: [sto-035]
elements:
- id: ИУ1
  kind: push-test
  type: standard
  sizesConform: true
  castFlat: true
  bondPrevented: true
  airCured: true
  connectors: {count: 7, diameter: 19, height: 100, ultimateStrength: 450, measuredStrength: 500}
  concrete: {class: C25/30, measuredStrength: 18, controlSpecimens: 4}
  loading: {cycles: 25, lowerLoad: 5, upperLoad: 40, timeToFailure: 20}
  specimens:
  - {failureLoad: 880, slip: 7.5}
  - {failureLoad: 920, slip: 8.1}
  - {failureLoad: 960, slip: 7}
  claimed: {resistance: 81, ductile: true}
