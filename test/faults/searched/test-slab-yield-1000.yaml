# A stated yield of 1000 MPa lets a 1 mm sheet carry 77.5 kN·m; at 300 MPa the checker's own ceiling is 43 kN·m.
formatVersion: 1
name: test-slab-yield-1000
standards: [sto-035]
elements:
- id: ИП1
  kind: slab-test
  method: m-k
  deck: {profile: 'СКН50Z-600-1,0', yieldStrength: 1000, coating: zinc}
  width: 600
  overhang: 100
  plateWidth: 100
  asRolled: true
  crackInducers: true
  castFullySupported: true
  concrete: {measuredStrength: 30, controlSpecimens: 4}
  loading: {cycles: 5000, lowerLoad: 20, upperLoad: 60, cyclingTime: 180, timeToFailure: 60}
  specimens:
  - {group: A, depth: 130, span: 4000, failureLoad: 150, slipLoad: 45, slabWeight: 8}
  - {group: A, depth: 130, span: 4000, failureLoad: 152, slipLoad: 46, slabWeight: 8}
  - {group: A, depth: 130, span: 4000, failureLoad: 155, slipLoad: 48, slabWeight: 8}
  - {group: B, depth: 130, span: 2000, failureLoad: 300, slipLoad: 80, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 305, slipLoad: 84, slabWeight: 4}
  - {group: B, depth: 130, span: 2000, failureLoad: 310, slipLoad: 85, slabWeight: 4}
  claimed: {m: 400, k: 0.05}
