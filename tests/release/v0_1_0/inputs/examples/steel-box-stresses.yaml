# A steel box rated from the stresses of another analysis. Every figure is invented.
name: Curved box, from stresses
spans: [30 m, 40 m, 30 m]         # only for the impact
roadway_width: 7 m
superstructure:
  type: steel_box
  radius: 80 m
  yield_strength: 315 MPa
  checked_sections: steel-box-stresses.csv
inspection:
  remaining_strength: 95 %
