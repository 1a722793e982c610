# Every figure here is invented: replace each one with that from your drawings.
# A value with a dimension needs its unit: m, mm, ft, in, kN, t, kip, MPa, kgf/cm2, ksi, ...
format: 1
name: My bridge
spans: [35 m]                    # between bearings, along the centreline
continuous: false                # true if the spans are joined over the piers
roadway_width: 7 m               # between kerbs
# roadway_offset: 0.5 m          # from the boxes' centre; negative towards the inside of the curve
superstructure:
  type: steel_box
  radius: 150 m                  # leave out if straight
  yield_strength: 315 MPa
  # To rate another program's stresses, replace the rest of this block, and added_dead_load, with:
  # checked_sections: stresses.csv
  boxes: 2
  spacing: 4 m                   # between the boxes' centres
  width: 1.8 m                   # of one box, between its webs
  overhang: 2 m                  # from an outer box's centre to the slab's edge
  slab_thickness: 220 mm
  concrete: {strength: 27 MPa}
  composite: true                # true only if there are shear connectors
  # slab_bar_ratio: 1.5 %        # longitudinal bars, which act where the slab is cracked over piers
  top_flange:
    thickness: 14 mm
    stiffeners: {count: 3, height: 140 mm, thickness: 14 mm, length: 2.5 m}   # between cross-frames
  web:
    height: 1.9 m                # between the flanges
    thickness: 13 mm
    stiffener_spacing: 1.25 m    # of transverse stiffeners
    stiffener_heights: 1.4 m     # of any longitudinal ones, above the bottom flange
  bottom_flange:
    thickness: 16 mm
    stiffeners: {count: 3, height: 140 mm, thickness: 14 mm, length: 2.5 m}
  # segments:                    # where plates differ, measured from the bridge's left end
  #   - {from: 10 m, to: 25 m, box: 2, web: {height: 1.9 m, thickness: 18 mm}}
  cross_beams:
    {spacing: 5 m, height: 1.2 m, web_thickness: 10 mm, flange_width: 300 mm, flange_thickness: 12 mm}
  bearing_spacing: 0 m           # between a box's two bearings, or 0 m for one; or one per support
  distortion_allowance: 10 %     # distortion and warping are not analysed
added_dead_load:                 # self weight is computed
  surfacing: {thickness: 80 mm, unit_weight: 22.5 kN/m3}
  attachments: 10 kN/m           # kerbs, railings and services, both sides together
inspection:                      # or the name of an inspection file beside this one
  remaining_strength: 90 %
vehicles: [DB-24, DL-24]         # built-in names (see `bridgerate vehicle`) or vehicle files
