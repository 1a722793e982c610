# Pretensioned I-girders under everyday traffic. The dimensions are invented.
name: Prestressed girders, 80 ft
spans: [80 ft]
roadway_width: 27 ft
adtt: 2500
superstructure:
  type: prestressed_girder
  tensioning: pretensioned
  girders: 4
  spacing: 8 ft 6 in
  overhang: 2 ft 6 in
  slab_thickness: 8.5 in
  concrete: {strength: 4 ksi, unit_weight: 150 pcf}
  girder_concrete: {strength: 5 ksi, unit_weight: 150 pcf}
  top_flange: {width: 20 in, thickness: 11 in}
  web: {height: 30.5 in, thickness: 8 in}
  bottom_flange: {width: 26 in, thickness: 12.5 in}
  strand_strength: 270 ksi
  effective_stress: 160 ksi
  strand_diameter: 0.5 in
  strands:
    - {count: 26, area: 0.153 in2, height: 3.5 in}
    - {count: 6, area: 0.153 in2, height: 5 in, end_height: 46 in, hold_down: 0.4}
  rebar_strength: 60 ksi
  stirrups:
    - {count: 2, diameter: 0.625 in, spacing: 6 in, to: 20 ft}
    - {count: 2, diameter: 0.625 in, spacing: 9 in, from: 20 ft, to: 60 ft}
    - {count: 2, diameter: 0.625 in, spacing: 6 in, from: 60 ft}
added_dead_load:
  surfacing: {thickness: 2.5 in, unit_weight: 144 pcf}
  attachments: 1.0 kip/ft
inspection: {date: 2025-08-11, condition: good}
vehicles: [HL-93, Type3S2, SU7, M1A2]
