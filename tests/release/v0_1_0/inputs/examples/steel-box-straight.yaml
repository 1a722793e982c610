# Four straight boxes over three continuous spans. The spacing, remaining strength, impact, response
# ratio and design truck are those of the Sangil bridge in table 1 of Cho, Lee and Lim, "System
# Reliability-Based Evaluation of Bridge System Redundancy and Strength". Its spans and sections
# were not published: those here are invented, so the results are not the paper's.
name: Steel boxes, 40 + 50 + 40 m
spans: [40 m, 50 m, 40 m]
continuous: true
roadway_width: 18 m
superstructure:
  type: steel_box
  boxes: 4
  spacing: 5.00 m
  width: 2.4 m
  overhang: 2.2 m
  slab_thickness: 250 mm
  concrete: {strength: 27 MPa}
  composite: true
  slab_bar_ratio: 1.5 %
  yield_strength: 315 MPa
  allowable_stress: {direct: 190 MPa, shear: 110 MPa}
  top_flange:
    thickness: 14 mm
    stiffeners: &light {count: 5, height: 170 mm, thickness: 16 mm, length: 2.5 m}
  web: {height: 2.2 m, thickness: 12 mm, stiffener_spacing: 1.25 m}
  bottom_flange: {thickness: 16 mm, stiffeners: *light}
  segments:
    - from: 29 m
      to: 51 m
      top_flange: &top {thickness: 26 mm, stiffeners: *light}
      web: &web {height: 2.2 m, thickness: 16 mm, stiffener_spacing: 1.25 m, stiffener_heights: 0.55 m}
      bottom_flange: &bottom
        thickness: 30 mm
        stiffeners: {count: 5, height: 220 mm, thickness: 22 mm, length: 2.5 m}
    - {from: 79 m, to: 101 m, top_flange: *top, web: *web, bottom_flange: *bottom}
  cross_beams:
    {spacing: 5 m, height: 1.2 m, web_thickness: 10 mm, flange_width: 300 mm, flange_thickness: 12 mm}
  bearing_spacing: 0 m            # one bearing under each box
  distortion_allowance: 5 %
added_dead_load:
  surfacing: {thickness: 75 mm}
  attachments: 20 kN/m
redundancy:
  transverse_moment: 300 kN*m/m   # a cross-beam's 1500 kN*m, every 5 m
inspection:
  remaining_strength: 1.00
  load_test: {response_ratio: 0.69, impact: 0.25}
vehicles: [DB-24]
