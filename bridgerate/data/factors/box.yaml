# The rating methods for steel boxes, and grillages, as name: [value, least, greatest, meaning].

- source: Cho, Choi and Min, Reliability-Based Assessment of Safety and Residual Load Carrying-Capacity of Curved Steel-Box Ramp Bridges
  standing: published
  values:
    acsr.limit: [1.2, 1, 1.5, greatest sum of squares of stresses over allowable ones]
    lcsr_bs.yield: [0.75, 0.3, 1, factor on the square of the yield strength]
    lcsr_bs.buckling: [1.15, 1, 2, divisor of strength in buckling and for stiffeners]

- source: Cho, Choi and Min, where they print no value; these reproduce their tables
  standing: unconfirmed
  values:
    lcsr_bs.dead: [1.05, 0.9, 2, dead load factor]
    lcsr_bs.live: [1.5, 0.7, 3, live load factor]
    lcsr_kr.dead: [1.3, 0.9, 2, dead load factor]
    lcsr_kr.live: [2.15, 0.7, 3, live load factor]
    box_lrfr.dead: [1.3, 0.9, 2, dead load factor]
    box_lrfr.live: [2.15, 0.7, 3, live load factor]

- source: bridgerate
  standing: assumed
  values:
    box_lrfr.phi: [1.0, 0.3, 1.2, resistance factor]
    grillage.slab_stiffness: [0.5, 0.05, 1, cracked over gross stiffness of the slab between girders]
    uplift.live: [2.0, 1, 4, factor on live load in the warning of uplift]
