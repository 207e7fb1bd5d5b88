# The two slabs of Appendix Б of STO 57398459-035-2014, with the figures of its Examples 1 and 2.
# What the examples do not state is left out, so the audit asks for it. Their plastic moments are more than the sheets
# can give, and are for sagging alone, so the wet decks fail over the support. `normcheck compare` adds the other two methods.
formatVersion: 1
name: Плиты из приложения Б СТО 57398459-035-2014
standards: [sto-035]

defaults:
  composite-slab:
    spans: [2930, 2930]
    propped: false
    actsWithBeam: true
    deck: { yieldStrength: 240, designStrength: 240, ultimateStrength: 360, m: 184, k: 0.053 }
    concrete: { class: C20/25, weight: normal, workingFactor: 0.85 }
    mesh: { class: A500C, diameter: 8, spacing: 200 }
    support: { material: steel, deckEndBearing: 50, deckInnerBearing: 190 }
    loads: { finishes: 0.48, imposed: 7, construction: 1 }
    longitudinalShearMethod: m-k

elements:
  - id: Пример 1
    kind: composite-slab
    thickness: 130
    # The example takes the area of a 600 mm sheet for that of a metre: erratum 035-e.
    deck: { profile: 'СКН50Z-600-1,0', area: 1106, plasticAxis: 16.4, plasticMoment: 15.36 }
    # The mesh lies on the deck: 80 − 2 × 8.
    mesh: { cover: 64 }
    loads: { selfWeight: 2.68 }

  - id: Пример 2
    kind: composite-slab
    thickness: 150
    deck: { profile: 'СКН90Z-1000-1,0', plasticAxis: 39.2, plasticMoment: 17.97 }
    # The mesh lies on the deck's stiffeners, 97 mm up: 150 − 97 − 2 × 8.
    mesh: { cover: 37 }
    loads: { selfWeight: 2.38 }
