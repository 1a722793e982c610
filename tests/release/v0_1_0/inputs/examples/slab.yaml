# A reinforced concrete slab, in the units of older drawings. Its dimensions are invented.
name: Slab bridge, 9 m
year_built: 1977
spans: [9 m]
roadway_width: 7.5 m
superstructure:
  type: rc_slab
  width: 8.5 m
  thickness: 55 cm
  concrete: {strength: 210 kgf/cm2, unit_weight: 2.5 t/m3}
  rebar_strength: 3000 kgf/cm2
  bottom_bars: {diameter: 25 mm, spacing: 12.5 cm, depth: 50 cm}
added_dead_load:
  surfacing: {thickness: 5 cm, unit_weight: 2.3 t/m3}
  attachments: 1.1 t/m
inspection:
  date: 2025-05-09
  remaining_strength: 90 %
  load_test:
    readings:
      - {measured: 2.6 mm, computed: 2.9 mm}
      - {measured: 142 microstrain, computed: 155 microstrain}
    impact: 0.18
vehicles: [tank.yaml, DB-18]
