# What record_release.py tries. Paths start at a release's inputs, which hold its examples, its
# starters and the files below. Add a line here for each new command, and for result keys that no
# line yet reaches. Choose cases that are far from any threshold, so that a corrected number
# changes neither an exit status nor which keys appear.

# JSON on standard output and the columns of out.csv are recorded, with every exit status.
command lines:
  - assess probes/decaying.yaml --explain --confirm --format json -o out.csv
  - assess examples/continuous.yaml --vehicle HL-93 --vehicle Type3 --no-redundancy --format json
  - assess examples/t-beam.yaml --vehicle HS20 --vehicle DB-24 --no-redundancy --format json
  - assess examples/steel-girder.yaml --vehicle examples/transporter.yaml --no-redundancy --format json
  - assess examples/railway.yaml --no-redundancy --format json
  - assess examples/slab.yaml --no-redundancy --format json
  - assess examples/prestressed.yaml --vehicle HL-93 --no-redundancy --format json
  - assess examples/steel-box-stresses.yaml --explain --format json
  - assess starters/given.yaml --vehicle MLC150T --fail-below normal --no-redundancy
  - assess starters/given.yaml --vehicle MLC4T --fail-below normal --no-redundancy --units us
  - assess inventory/bad.yaml
  - assess missing.yaml
  - assess starters/given.yaml --no-such-flag
  - batch inventory --jobs 1 --redundancy --format json -o out.csv
  - batch inventory --jobs 1 -o out.json
  - batch inventory --jobs 1 --vehicle MLC30W --compare out.json --format json
  - route examples/route.yaml --format json -o out.csv
  - route probes/broken-route.yaml --format json
  - screen probes/nbi.txt --vehicle M1A2 --format json -o out.csv
  - screen probes/nbi.txt --format geojson -o out.geojson
  - vehicle --format json -o out.csv
  - vehicle examples/tank.yaml --format json -o out.csv
  - vehicle M1A2 -o out.txt
  - vehicle M1A2 -o out.xlsx
  - vehicle M1A2 -o out.html
  - strengthen examples/railway.yaml --vehicle LS-25 --format json -o out.csv
  - strengthen examples/t-beam.yaml --vehicle MLC150T --target-beta 5
  - wind examples/wind-record.yaml --format json -o out.csv
  - wind starters/wind.yaml --format json -o out.csv
  - reliability starters/problem.yaml --format json -o out.csv
  - reliability probes/never-fails.yaml --method form
  - calibrate starters/calibration.yaml --format json -o out.csv
  - verify --format json -o out.csv
  - schema -o schemas
  - init rc_t_beam -o new.yaml
  - check inventory/bad.yaml
  - --version

# The attributes of what these return, or of the InputError that they raise, are recorded.
calls:
  - function: assess
    arguments: [probes/decaying.yaml, [MLC60T, Type3]]
    keywords: {explain: true}
  - {function: load_bridge, arguments: [probes/decaying.yaml]}
  - {function: load_bridge, arguments: [examples/continuous.yaml]}
  - {function: load_bridge, arguments: [examples/prestressed.yaml]}
  - {function: load_bridge, arguments: [examples/railway.yaml]}
  - {function: load_bridge, arguments: [examples/rc-box.yaml]}
  - {function: load_bridge, arguments: [examples/skew-grillage.yaml]}
  - {function: load_bridge, arguments: [examples/slab.yaml]}
  - {function: load_bridge, arguments: [examples/steel-box.yaml]}
  - {function: load_bridge, arguments: [examples/steel-box-stresses.yaml]}
  - {function: load_bridge, arguments: [examples/steel-girder.yaml]}
  - {function: load_bridge, arguments: [starters/given.yaml]}
  - {function: load_bridge, arguments: [inventory/bad.yaml]}
  - {function: load_inspection, arguments: [probes/inspection.yaml]}
  - {function: load_vehicle, arguments: [examples/tank.yaml]}
  - {function: load_vehicle, arguments: [HL-93]}
  - {function: load_vehicle, arguments: [HS20]}

# Its output is stored in each format that `batch --compare` reads.
stored batch: batch inventory --jobs 1 --redundancy

# Every figure in these is invented.
files:
  inventory/given.yaml: |
    name: 한강 bridge, "north"
    id: B-001
    spans: [15 m]
    roadway_width: 7.5 m
    superstructure:
      type: given
      family: rc_t_beam
      girders: 4
      moment_capacity: 3000 kN*m
      shear_capacity: 1000 kN
      allowable_moment: 1600 kN*m
      dead_load: 25 kN/m
    distribution_factor: 0.45
    inspection: {date: 2025-04-22, remaining_strength: 90 %}
    vehicles: [MLC60T, HL-93]
  inventory/=no-vehicle.yaml: |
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
  inventory/bad.yaml: |
    name: A span with no unit
    spans: [15]
    superstructure: {type: given}
  probes/decaying.yaml: |
    name: T-beam that is losing strength
    id: B-002
    spans: [12 m]
    roadway_width: 7.4 m
    superstructure:
      type: rc_t_beam
      girders: 5
      spacing: 1.7 m
      overhang: 0.7 m
      slab_thickness: 180 mm
      web_width: 400 mm
      depth: 1100 mm
      concrete: {strength: 27 MPa, unit_weight: 24.5 kN/m3}
      rebar_strength: 400 MPa
      bottom_bars: {count: 8, diameter: 32 mm, depth: 1000 mm}
      stirrups: {count: 2, diameter: 13 mm, spacing: 200 mm}
    added_dead_load:
      surfacing: {thickness: 80 mm, unit_weight: 22.5 kN/m3}
    inspection: inspection.yaml
    vehicles: [MLC60T]
  probes/inspection.yaml: |
    date: 2025-01-31
    remaining_strength: 90 %
    frequencies: {measured: 4.8 Hz, intact: 4.9 Hz}
    findings:
      - {member: exterior, from: 2.5 m, to: 3.5 m, bar_loss: 10 %}
    load_test:
      readings:
        - {measured: 4.1 mm, computed: 4.6 mm}
    previous: {date: 2015-02-10, remaining_strength: 95 %}
  probes/broken-route.yaml: |
    name: A route with a bridge that cannot be read
    bridges: [../inventory/given.yaml, ../inventory/bad.yaml]
    vehicles: [MLC30W]
  probes/never-fails.yaml: |
    variables:
      X: {distribution: normal, mean: 0, std: 1}
    limit_state: 1 + X ** 2
  probes/nbi.txt: |
    STATE_CODE_001,STRUCTURE_NUMBER_008,RECORD_TYPE_005A,LAT_016,LONG_017,OPEN_CLOSED_POSTED_041,STRUCTURE_TYPE_043B,MAX_SPAN_LEN_MT_048,ROADWAY_WIDTH_MT_051,DECK_COND_058,SUPERSTRUCTURE_COND_059,SUBSTRUCTURE_COND_060,OPR_RATING_METH_063,OPERATING_RATING_064
    10,0000001,1,39300000,075153600,A,02,12.2,7.3,7,7,6,1,48.6
    10,0000002,1,39300000,075153600,K,02,12.2,7.3,7,7,6,1,48.6
