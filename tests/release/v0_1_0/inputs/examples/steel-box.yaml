# The layout is that of the ramp in Cho, Choi and Min's paper: its spans, radius, two boxes and
# design load, and the results of its load test. The deck, plates and bearings are invented.
name: Curved twin-box ramp
spans: [29.64 m, 40 m, 29.64 m]   # along the centreline
continuous: true
roadway_width: 7 m
superstructure:
  type: steel_box
  radius: 55.04 m
  boxes: 2
  spacing: 4 m
  width: 1.8 m
  overhang: 2 m
  slab_thickness: 220 mm
  concrete: {strength: 27 MPa}
  composite: true
  slab_bar_ratio: 1.5 %
  yield_strength: 2400 kgf/cm2
  allowable_stress: {direct: 1400 kgf/cm2, shear: 800 kgf/cm2}
  top_flange:
    thickness: 12 mm
    stiffeners: &light {count: 4, height: 150 mm, thickness: 14 mm, length: 2.5 m}
  web: {height: 2 m, thickness: 11 mm, stiffener_spacing: 1.25 m}
  bottom_flange:
    thickness: 12 mm
    stiffeners: *light
  segments:
    - from: 21.64 m
      to: 37.64 m
      top_flange: &top {thickness: 14 mm, stiffeners: *light}
      web: &web {height: 2 m, thickness: 13 mm, stiffener_spacing: 1.25 m, stiffener_heights: 0.5 m}
      bottom_flange: &bottom
        thickness: 16 mm
        stiffeners: {count: 4, height: 170 mm, thickness: 16 mm, length: 2.5 m}
    - {from: 61.64 m, to: 77.64 m, top_flange: *top, web: *web, bottom_flange: *bottom}
  cross_beams:
    {spacing: 5 m, height: 1.2 m, web_thickness: 10 mm, flange_width: 300 mm, flange_thickness: 12 mm}
  bearing_spacing: 0 m            # one bearing under each box
  distortion_allowance: 5 %
added_dead_load:
  surfacing: {thickness: 60 mm}
  attachments: 12 kN/m
inspection:
  remaining_strength: 0.96
  load_test: {response_ratio: 0.97, shear_response_ratio: 0.95, impact: 0.62}
vehicles: [DB-18]
