# A single-track railway bridge that carries LS-22, and is to be upgraded to LS-25:
#   bridgerate assess railway.yaml
#   bridgerate strengthen railway.yaml --vehicle LS-25
# Its section is invented: it is not the bridge of the paper by Oh, Sim, Ju, Lee and Park.
name: Railway T-beam, 9 m
spans: [9 m]
roadway_width: 4 m               # the ballast's trough
superstructure:
  type: rc_t_beam
  girders: 2
  spacing: 1.9 m
  overhang: 1.25 m
  slab_thickness: 250 mm
  web_width: 700 mm
  depth: 1400 mm
  concrete: {strength: 27 MPa, unit_weight: 24.5 kN/m3}
  rebar_strength: 400 MPa
  bottom_bars:
    - {count: 7, diameter: 29 mm, depth: 1325 mm}
    - {count: 4, diameter: 29 mm, depth: 1250 mm}
  stirrups: {count: 4, diameter: 16 mm, spacing: 175 mm}
added_dead_load:
  ballast: {thickness: 450 mm, unit_weight: 19 kN/m3}
  tracks: {offset: 0 m, weight: 4.5 kN/m}
  attachments: 8 kN/m
inspection: {remaining_strength: 100 %}
vehicles: [LS-22, LS-25]
