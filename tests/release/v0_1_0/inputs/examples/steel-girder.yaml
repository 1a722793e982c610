# Composite steel girders with a corroding outer girder. The dimensions are invented.
name: Steel girder bridge, 22 m
year_built: 1962                # the steel's strength is not known, so it is assumed from this
spans: [22 m]
roadway_width: 8 m
superstructure:
  type: steel_girder
  girders: 5
  spacing: 1.9 m
  overhang: 0.8 m
  slab_thickness: 190 mm
  composite: true
  concrete: {strength: 24 MPa, unit_weight: 24.5 kN/m3}
  top_flange: {width: 300 mm, thickness: 18 mm}
  web: {height: 1150 mm, thickness: 10 mm}
  bottom_flange: {width: 400 mm, thickness: 25 mm}
added_dead_load:
  surfacing: {thickness: 60 mm, unit_weight: 22.5 kN/m3}
  attachments: 12 kN/m
inspection:
  date: 2025-06-17
  condition: fair
  findings:
    - {member: exterior, from: 9 m, to: 12 m, bottom_flange_loss: 20 %}
    - {member: exterior, from: 0 m, to: 1 m, web_loss: 15 %}
  corrosion_rate: 0.04 mm/year
vehicles: [tank.yaml]
