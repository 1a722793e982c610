name: 한강 bridge, "north"
id: B-001
spans: [15 m]
roadway_width: 7.5 m
superstructure:
  type: given
  family: rc_t_beam
  girders: 4
  moment_capacity: 3000 kN*m
  shear_capacity: 1000 kN
  allowable_moment: 1600 kN*m
  dead_load: 25 kN/m
distribution_factor: 0.45
inspection: {date: 2025-04-22, remaining_strength: 90 %}
vehicles: [MLC60T, HL-93]
