# A skew deck whose live load is distributed by a grillage. Every figure is invented.
name: Skew steel girders, 22 m
spans: [22 m]
skew: 30 deg
roadway_width: 8 m
distribution: grillage
superstructure:
  type: steel_girder
  girders: 5
  spacing: 1.9 m
  overhang: 0.8 m
  slab_thickness: 200 mm
  composite: true
  concrete: {strength: 27 MPa}
  yield_strength: 235 MPa
  top_flange: {width: 300 mm, thickness: 18 mm}
  web: {height: 1100 mm, thickness: 11 mm}
  bottom_flange: {width: 380 mm, thickness: 24 mm}
added_dead_load:
  surfacing: {thickness: 80 mm}
  attachments: 10 kN/m
inspection:
  remaining_strength: 90 %
vehicles: [MLC70T]
