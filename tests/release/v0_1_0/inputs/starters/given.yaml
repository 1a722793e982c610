# Every figure here is invented: replace each one with that from your drawings.
# A value with a dimension needs its unit: m, mm, ft, in, kN, t, kip, MPa, kgf/cm2, ksi, ...
format: 1
name: My bridge
spans: [15 m]                    # between bearings, from the left end
continuous: false                # true if the spans are joined over the piers
roadway_width: 7.5 m             # between kerbs
superstructure:
  type: given                    # for any girder bridge whose capacities are known
  family: rc_t_beam              # or rc_slab, steel_girder, prestressed_girder
  girders: 4
  moment_capacity: 3000 kN*m     # nominal, of one girder, as built; or a list, by span
  # negative_moment_capacity: 3000 kN*m   # needed over continuous piers
  shear_capacity: 1000 kN
  # allowable_moment: 1600 kN*m  # at 0.6 of yield; adds the allowable-stress methods
  dead_load: 25 kN/m             # on one girder, everything included
distribution_factor: 0.45        # one girder's share of each lane's vehicle
inspection:                      # or the name of an inspection file beside this one
  remaining_strength: 90 %
vehicles: [MLC60T]               # built-in names (see `bridgerate vehicle`) or vehicle files
