name: With no vehicle, and a file name like a formula
spans: [10 m]
roadway_width: 7.5 m
superstructure:
  type: given
  family: steel_girder
  girders: 4
  moment_capacity: 1200 kN*m
  shear_capacity: 800 kN
  dead_load: 15 kN/m
distribution_factor: 0.45
inspection: {remaining_strength: 90 %}
