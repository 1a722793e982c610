# Recorded from bridgerate 0.1.0 by tools/record_release.py. Never edit it.
valid files: [examples/continuous.yaml, examples/freight-train.yaml, examples/prestressed.yaml, examples/pylons/hollow.yaml,
  examples/pylons/octagon.yaml, examples/pylons/portal.yaml, examples/pylons/solid.yaml, examples/pylons/trapezoid.yaml,
  examples/railway.yaml, examples/rc-box.yaml, examples/route.yaml, examples/skew-grillage.yaml, examples/slab.yaml,
  examples/steel-box-straight.yaml, examples/steel-box-stresses.yaml, examples/steel-box.yaml, examples/steel-girder.yaml,
  examples/t-beam-inspection.yaml, examples/t-beam.yaml, examples/tank.yaml, examples/transporter.yaml, examples/wind-record.yaml,
  inventory/=no-vehicle.yaml, inventory/given.yaml, probes/broken-route.yaml, probes/decaying.yaml, probes/inspection.yaml,
  probes/never-fails.yaml, starters/calibration.yaml, starters/given.yaml, starters/inspection.yaml, starters/prestressed_girder.yaml,
  starters/problem.yaml, starters/rc_box.yaml, starters/rc_slab.yaml, starters/rc_t_beam.yaml, starters/route.yaml,
  starters/steel_box.yaml, starters/steel_girder.yaml, starters/vehicle.yaml, starters/wind.yaml]
exit statuses:
  assess probes/decaying.yaml --explain --confirm --format json -o out.csv: 0
  assess examples/continuous.yaml --vehicle HL-93 --vehicle Type3 --no-redundancy --format json: 0
  assess examples/t-beam.yaml --vehicle HS20 --vehicle DB-24 --no-redundancy --format json: 0
  assess examples/steel-girder.yaml --vehicle examples/transporter.yaml --no-redundancy --format json: 0
  assess examples/railway.yaml --no-redundancy --format json: 0
  assess examples/slab.yaml --no-redundancy --format json: 0
  assess examples/prestressed.yaml --vehicle HL-93 --no-redundancy --format json: 0
  assess examples/steel-box-stresses.yaml --explain --format json: 0
  assess starters/given.yaml --vehicle MLC150T --fail-below normal --no-redundancy: 1
  assess starters/given.yaml --vehicle MLC4T --fail-below normal --no-redundancy --units us: 0
  assess inventory/bad.yaml: 2
  assess missing.yaml: 2
  assess starters/given.yaml --no-such-flag: 2
  batch inventory --jobs 1 --redundancy --format json -o out.csv: 2
  batch inventory --jobs 1 -o out.json: 2
  batch inventory --jobs 1 --vehicle MLC30W --compare out.json --format json: 2
  route examples/route.yaml --format json -o out.csv: 0
  route probes/broken-route.yaml --format json: 2
  screen probes/nbi.txt --vehicle M1A2 --format json -o out.csv: 0
  screen probes/nbi.txt --format geojson -o out.geojson: 0
  vehicle --format json -o out.csv: 0
  vehicle examples/tank.yaml --format json -o out.csv: 0
  vehicle M1A2 -o out.txt: 0
  vehicle M1A2 -o out.xlsx: 0
  vehicle M1A2 -o out.html: 0
  strengthen examples/railway.yaml --vehicle LS-25 --format json -o out.csv: 0
  strengthen examples/t-beam.yaml --vehicle MLC150T --target-beta 5: 1
  wind examples/wind-record.yaml --format json -o out.csv: 0
  wind starters/wind.yaml --format json -o out.csv: 0
  reliability starters/problem.yaml --format json -o out.csv: 0
  reliability probes/never-fails.yaml --method form: 3
  calibrate starters/calibration.yaml --format json -o out.csv: 0
  verify --format json -o out.csv: 0
  schema -o schemas: 0
  init rc_t_beam -o new.yaml: 0
  check inventory/bad.yaml: 2
  --version: 0
calls:
- function: assess
  arguments:
  - probes/decaying.yaml
  - [MLC60T, Type3]
  keywords:
    explain: true
- function: load_bridge
  arguments: [probes/decaying.yaml]
- function: load_bridge
  arguments: [examples/continuous.yaml]
- function: load_bridge
  arguments: [examples/prestressed.yaml]
- function: load_bridge
  arguments: [examples/railway.yaml]
- function: load_bridge
  arguments: [examples/rc-box.yaml]
- function: load_bridge
  arguments: [examples/skew-grillage.yaml]
- function: load_bridge
  arguments: [examples/slab.yaml]
- function: load_bridge
  arguments: [examples/steel-box.yaml]
- function: load_bridge
  arguments: [examples/steel-box-stresses.yaml]
- function: load_bridge
  arguments: [examples/steel-girder.yaml]
- function: load_bridge
  arguments: [starters/given.yaml]
- function: load_bridge
  arguments: [inventory/bad.yaml]
- function: load_inspection
  arguments: [probes/inspection.yaml]
- function: load_vehicle
  arguments: [examples/tank.yaml]
- function: load_vehicle
  arguments: [HL-93]
- function: load_vehicle
  arguments: [HS20]
stored batch: batch inventory --jobs 1 --redundancy
promised:
  python:
    __all__: [AnalysisError, InputError, __version__, assess, load_bridge, load_inspection, load_vehicle]
    AnalysisError is a: [Exception, BaseException]
    InputError is a: [Exception, BaseException]
    assess(bridge): [by keyword, at position 1]
    assess(vehicles): [by keyword, at position 2, default None]
    assess(inspection): [by keyword, default None]
    assess(methods): [by keyword, default None]
    assess(explain): [by keyword, default False]
    assess(confirm): [by keyword, default False]
    assess(redundancy): [by keyword, default True]
    load_bridge(path): [by keyword, at position 1]
    load_inspection(path): [by keyword, at position 1]
    load_vehicle(name_or_path): [by keyword, at position 1]
  commands:
    bridgerate: [assess, vehicle, strengthen, wind, batch, route, screen, reliability, calibrate, verify, init,
      check, schema, -h, --help]
    bridgerate --version: [flag, default False]
    assess argument 1: [value]
    assess --vehicle: [value, repeatable, optional]
    assess --inspection: [value, optional]
    assess --method: [value, repeatable, optional]
    assess --explain: [flag, default False]
    assess --confirm: [flag, default False]
    assess --redundancy: [flag, --no-redundancy, default True]
    assess --fail-below: [value, optional, choice normal, choice caution, choice special, choice no_crossing]
    assess --format: [value, default table, choice table, choice csv, choice json]
    assess --output: [value, -o, optional]
    assess --units: [value, default si, choice si, choice tonne, choice us]
    vehicle argument 1: [value, optional]
    vehicle --format: [value, default table, choice table, choice csv, choice json]
    vehicle --output: [value, -o, optional]
    vehicle --units: [value, default si, choice si, choice tonne, choice us]
    strengthen argument 1: [value]
    strengthen --vehicle: [value, optional]
    strengthen --target-beta: [value, default 3.5]
    strengthen --strip: [value, optional]
    strengthen --formula: [value, optional]
    strengthen --inspection: [value, optional]
    strengthen --format: [value, default table, choice table, choice csv, choice json]
    strengthen --output: [value, -o, optional]
    strengthen --units: [value, default si, choice si, choice tonne, choice us]
    wind argument 1: [value]
    wind --format: [value, default table, choice table, choice csv, choice json]
    wind --output: [value, -o, optional]
    wind --units: [value, default si, choice si, choice tonne, choice us]
    batch argument 1: [value]
    batch --vehicle: [value, repeatable, optional]
    batch --jobs: [value, optional]
    batch --scheduler: [value, optional]
    batch --resume: [flag, default False]
    batch --redundancy: [flag, default False]
    batch --compare: [value, optional]
    batch --fail-below: [value, optional, choice normal, choice caution, choice special, choice no_crossing]
    batch --format: [value, default table, choice table, choice csv, choice json]
    batch --output: [value, -o, optional]
    batch --units: [value, default si, choice si, choice tonne, choice us]
    route argument 1: [value]
    route --vehicle: [value, repeatable, optional]
    route --fail-below: [value, optional, choice normal, choice caution, choice special, choice no_crossing]
    route --format: [value, default table, choice table, choice csv, choice json]
    route --output: [value, -o, optional]
    route --units: [value, default si, choice si, choice tonne, choice us]
    screen argument 1: [value]
    screen --vehicle: [value, optional]
    screen --format: [value, default table, choice table, choice csv, choice json, choice geojson]
    screen --output: [value, -o, optional]
    screen --units: [value, default si, choice si, choice tonne, choice us]
    reliability argument 1: [value]
    reliability --method: [value, default auto, choice auto, choice form, choice sorm, choice monte-carlo, choice
        importance, choice subset]
    reliability --samples: [value, optional]
    reliability --seed: [value, optional]
    reliability --format: [value, default table, choice table, choice csv, choice json]
    reliability --output: [value, -o, optional]
    reliability --units: [value, default si, choice si, choice tonne, choice us]
    calibrate argument 1: [value, optional]
    calibrate --target-beta: [value, optional]
    calibrate --caution-beta: [value, optional]
    calibrate --ratio: [value, repeatable, optional]
    calibrate --existing: [flag, default False]
    calibrate --format: [value, default table, choice table, choice csv, choice json]
    calibrate --output: [value, -o, optional]
    calibrate --units: [value, default si, choice si, choice tonne, choice us]
    verify --format: [value, default table, choice table, choice csv, choice json]
    verify --output: [value, -o, optional]
    verify --units: [value, default si, choice si, choice tonne, choice us]
    init argument 1: [value]
    init --output: [value, -o, optional]
    check argument 1: [value, repeatable]
    schema argument 1: [value, optional]
    schema --output: [value, -o, optional]
  names:
    bridge factors: [steel_box.bias, steel_box.dead.bias, steel_box.dead.cov, steel_box.web_bending, acsr.limit,
      lcsr_bs.yield, lcsr_bs.buckling, steel_box.cov, lcsr_bs.dead, lcsr_bs.live, lcsr_kr.dead, lcsr_kr.live, box_lrfr.dead,
      box_lrfr.live, box_lrfr.phi, lrfr.phi.steel_box, steel_box.allowable.direct, steel_box.allowable.shear, steel_box.k_s,
      steel_box.imperfection, steel_box.cracked_length, steel_box.creep, steel_box.fittings, steel_box.torsion_load,
      grillage.slab_stiffness, uplift.live, frp.psi, frp.strength.cov, frp.modulus.cov, frp.width.excess, frp.width.deviation,
      frp.rebar.sd30.bias, frp.rebar.sd30.cov, frp.rebar.sd35.bias, frp.rebar.sd35.cov, frp.rebar.sd40.bias, frp.rebar.sd40.cov,
      frp.rebar.grade_40.bias, frp.rebar.grade_40.cov, frp.rebar.grade_60.bias, frp.rebar.grade_60.cov, frp.environment,
      frp.environment.glass, frp.concrete.least, frp.cracking, frp.debonding, frp.bond, frp.groove.width, frp.groove.depth,
      frp.groove.spacing, frp.groove.edge, frp.lost.phi, frp.lost.dead, frp.lost.live, frp.lost.live.known, frp.typical.thickness,
      frp.typical.width, frp.typical.strength, frp.typical.modulus, frp.debonding.cov, frp.concrete.bias, frp.concrete.cov,
      frp.depth.deviation, railway_strength.dead, railway_strength.live.design, railway_strength.phi.flexure, railway.beta.normal,
      railway.impact, railway.impact.least, railway.impact.most, railway.bias, railway.cov, railway.beta.caution,
      railway_strength.phi.shear, railway_strength.phi.steel, railway.misalignment, railway.sleeper.length, railway.sleeper.depth,
      railway.ballast.spread, weight.ballast, weight.track, rc_t_beam.flexure.bias, rc_t_beam.flexure.cov_as_built,
      rc_t_beam.flexure.cov, rc_slab.flexure.bias, rc_slab.flexure.cov_as_built, rc_slab.flexure.cov, steel_girder.flexure.bias,
      steel_girder.flexure.cov_as_built, steel_girder.flexure.cov, dead.bias, dead.cov, live.bias, live.visual.cov,
      live.tested.cov, beta.normal, beta.caution, beta.special, lrfr.phi.rc_t_beam, lrfr.phi.rc_slab, lrfr.phi.steel_girder,
      lrfr.dead, lrfr.live.normal.visual, lrfr.live.normal.tested, lrfr.live.caution.visual, lrfr.live.caution.tested,
      wsd.normal.steel, wsd.normal.concrete, wsd.caution.steel, wsd.caution.concrete, traffic.bias, traffic.cov,
      traffic.beta.normal, traffic.beta.caution, convoy.gap, nato.steel, nato.steel_shear, nato.bars, nato.concrete,
      nato.impact, nato.caution, nato.end_span, nato.inner_span, unknown.steel.before_1905, unknown.steel.to_1936,
      unknown.steel.to_1963, unknown.steel.later, unknown.bars, unknown.concrete, concrete.shear.bias, concrete.shear.cov,
      steel.shear.bias, steel.shear.cov, presence.lrfd.three, presence.lrfd.more, relief.structure, relief.surfacing,
      prestressed_girder.flexure.bias, prestressed_girder.flexure.cov_as_built, prestressed_girder.flexure.cov,
      prestressed.shear.bias, prestressed.shear.cov, prestressed.tension, service.composite, service.noncomposite,
      aashto_lrfr.phi.concrete, aashto_lrfr.phi.prestressed, aashto_lrfr.phi.brittle, aashto_lrfr.phi.steel, aashto_lrfr.service.steel.inventory,
      aashto_lrfr.service.steel.operating, aashto_lrfr.service.steel.legal, aashto_lrfr.service.steel.permit, aashto_lrfr.service.prestressed.inventory,
      aashto_lrfr.service.prestressed.legal, aashto_lrfr.service.prestressed.permit, aashto_lrfr.dead.structure,
      aashto_lrfr.dead.surfacing, aashto_lrfr.impact, aashto_lrfr.live.inventory, aashto_lrfr.live.operating, aashto_lrfr.live.legal.light,
      aashto_lrfr.live.legal.heavy, aashto_lrfr.live.escorted, aashto_lrfr.live.single_trip, aashto_lrfr.live.multiple_trips,
      condition.fair, condition.poor, system.two_girders, system.two_riveted_girders, system.three_close_girders,
      system.four_close_girders, system.floor, aashto_lfr.dead, aashto_lfr.live.inventory, aashto_lfr.live.operating,
      aashto_lfr.phi.flexure, aashto_lfr.phi.shear, aashto_lfr.phi.steel, aashto_lfr.service.steel.inventory, aashto_lfr.service.steel.operating,
      aashto_asr.inventory.steel, aashto_asr.inventory.bars, aashto_asr.inventory.bar_limit, aashto_asr.inventory.concrete,
      aashto_asr.operating.steel, aashto_asr.operating.bars, aashto_asr.operating.bar_limit, aashto_asr.operating.concrete,
      prestressed.allowable, presence.older.three, presence.older.more, korean_strength.dead, korean_strength.live.design,
      korean_strength.phi.flexure, korean_strength.phi.shear, korean_strength.phi.steel, korean_allowable.design.steel,
      korean_allowable.design.bars, korean_allowable.design.bar_limit, korean_allowable.design.concrete, plain_concrete.shear.bias,
      plain_concrete.shear.cov, weight.concrete, weight.steel, weight.surfacing, two_lanes.clearance, lrfr.phi.prestressed_girder,
      prestressed.effective_stress, prestressed.strand_diameter, prestressed.end_distance, redundancy.service, redundancy.overload,
      redundancy.intact.ratio, redundancy.intact.margin, redundancy.lost.ratio, redundancy.lost.margin, redundancy.correlation,
      redundancy.slab_moment]
    wind factors: [pressure.bias, pressure.cov, exposure.bias, exposure.cov, gust.bias, gust.cov, roughness.sea,
      roughness.flat, roughness.open, roughness.suburban, roughness.city, record.coverage, dead.bias, dead.cov,
      concrete_strength.bias, concrete_strength.cov, bar_strength.bias, bar_strength.cov, bar_area.bias, bar_area.cov,
      width.bias, width.cov, depth.bias, depth.cov, model.bias, model.cov]
    vehicles: [MLC4T, MLC8T, MLC12T, MLC16T, MLC20T, MLC24T, MLC30T, MLC40T, MLC50T, MLC60T, MLC70T, MLC80T, MLC90T,
      MLC100T, MLC120T, MLC150T, MLC4W, MLC8W, MLC12W, MLC16W, MLC20W, MLC24W, MLC30W, MLC40W, MLC50W, MLC60W, MLC70W,
      MLC80W, MLC90W, MLC100W, MLC120W, MLC150W, Leopard2A6M, Marder1A5, M1300, M48A5, M60A3, M1A1, M1A2, M113A2,
      M2A2, HL-93, HS20, Type3, Type3S2, Type3-3, SU4, SU5, SU6, SU7, EV2, EV3, DB-24, DB-18, DB-13.5, DL-24, DL-18,
      DL-13.5, KL-510, LS-22, LS-25]
    methods: [reliability, lrfr, wsd, nato, aashto_lrfr, aashto_lfr, aashto_asr, korean_strength, korean_allowable,
      railway_strength, asr, iasr, acsr, box_lrfr, lcsr_bs, lcsr_kr, element_lrfr, equivalent_element, equivalent_system]
    starters: [calibration, given, inspection, prestressed_girder, problem, rc_box, rc_slab, rc_t_beam, route, steel_box,
      steel_girder, vehicle, wind]
  json keys:
    assess: [version, bridge, id, inspected, remaining_strength, verdicts, checks, ratings, classes, redundancy,
      postings, deterioration, thresholds, forecasts, explanations, warnings, assumptions, not_checked, factors]
    assess.verdicts[]: [vehicle, member, place, location, limit_state, verdict, beta, beta_convoy, beta_alone, conditions,
      vehicle_mlc, verdict_as_built, beta_as_built, beta_sampled, sampling_cov]
    assess.checks[]: [vehicle, member, place, location, limit_state, loading, resistance, dead, dead_relieves, live,
      beta, beta_sampled, sampling_cov, safety_factor]
    assess.ratings[]: [vehicle, member, place, location, limit_state, method, level, rf, allowable_weight, reason,
      db_class, rf_as_built]
    assess.classes[]: [method, level, vehicle_type, lanes, mlc, mlc_unrounded, limit_state, least_roadway, narrow]
    assess.redundancy[]: [vehicle, limit_state, loading, beta_element, beta_first_failure, beta_system, psrf, psref,
      dsrf, dsref, cov, beta_bounds, modes, strengths, reserve, lost_girders, least_spared, note, reason]
    assess.redundancy[].modes[]: [name, place, locations, beta, share]
    assess.redundancy[].strengths[]: [level, beta, rf_element, rf_first_failure, rf_system, fit_error]
    assess.redundancy[].reserve: [load_ratio, load_ratio_needed, beta_margin, beta_margin_needed, adequate]
    assess.redundancy[].lost_girders[]: [girder, member, beta_system, rf_overload, reserve, reason]
    assess.redundancy[].lost_girders[].reserve: [load_ratio, load_ratio_needed, beta_margin, beta_margin_needed,
      adequate]
    assess.deterioration[]: [vehicle, remaining_strength, beta, verdict]
    assess.thresholds[]: [vehicle, verdict, beta, remaining_strength]
    assess.forecasts[]: [vehicle, verdict, year, horizon, cause]
    assess.explanations[]: [vehicle, member, place, location, limit_state, method, level, rf, equation, symbols,
      loads, lane_load, utilisation]
    assess.explanations[].symbols[]: [symbol, value, quantity, meaning, source, standing]
    assess.explanations[].loads[]: [weight, start, end, across]
    assess.factors[]: [name, value, meaning, source, standing]
    assess.postings[]: [vehicle, rf, weight, posting_load]
    batch: [version, summary, warnings, rows, changes]
    batch.summary: [normal, caution, special, no_crossing, no_vehicle, error]
    batch.rows[]: [file, bridge, vehicle, status, verdict, beta, rf, error, error_kind, id, member, location, limit_state,
      beta_convoy, method, level, allowable_weight, mlc_tracked, mlc_wheeled, mlc_tracked_two_way, mlc_wheeled_two_way,
      mlc_tracked_caution, mlc_wheeled_caution, narrow, roadway_width, inspected, remaining_strength, conditions,
      not_checked, warnings, beta_first_failure_flexure, beta_first_failure_shear, beta_system_flexure, beta_system_shear,
      dsref_flexure, dsref_shear, dsrf_flexure, dsrf_shear, psref_flexure, psref_shear, psrf_flexure, psrf_shear,
      rf_aashto_lrfr_inventory, rf_aashto_lrfr_operating, rf_element_lrfr_overload, rf_element_lrfr_service, rf_equivalent_element_overload,
      rf_equivalent_element_service, rf_equivalent_system_overload, rf_equivalent_system_service, rf_lrfr_caution,
      rf_lrfr_normal, rf_nato_caution, rf_nato_normal, rf_reliability_caution, rf_reliability_normal, rf_wsd_caution,
      rf_wsd_normal]
    batch.changes[]: [file, vehicle, column, old, new]
    route: [version, route, crossings, classes, roadway_width, bridges, errors, warnings, assumptions, not_checked]
    route.crossings[]: [vehicle, verdict, governing_bridge, governing_file, beta, caution_bridges, special_bridges,
      blocked_by, conditions]
    route.classes[]: [level, vehicle_type, lanes, mlc, governing_bridge, narrow]
    route.bridges[]: [file, bridge, vehicle, verdict, beta, limit_state, roadway_width, conditions]
    route.errors[]: [file, error_kind, error]
    screen: [version, assumptions, vehicle_mlc, counts, rows, type, features]
    screen.counts[]: [status, reason, count]
    screen.rows[]: [structure_number, status, reason, mlc_tracked, mlc_wheeled, state, line, carries, crosses, span,
      roadway_width, narrow, rating_vehicle, rf, latitude, longitude, vehicle, within_class]
    screen.features[]: [type, geometry, properties]
    screen.features[].geometry: [type, coordinates]
    screen.features[].properties: [structure_number, status, reason, mlc_tracked, mlc_wheeled, state, line, carries,
      crosses, span, roadway_width, narrow, rating_vehicle, rf]
    vehicle: [version, vehicles, vehicle, vehicle_type, weight, mlc_uncorrected, mlc_corrected, mlc, mlc_expedient,
      governing_effect, governing_span, assumptions]
    vehicle.vehicles[]: [name, type, use, standing, weight, width, source]
    strengthen: [version, bridge, vehicle, target_beta, outcome, reasons, qualifications, strips, frp_ratio, beta_before,
      beta_after, verdict_before, rf_without_frp, stands_without_frp, beta_without_frp, verdict_without_frp, strip,
      design, ratings, curve, distributions, warnings, assumptions, not_checked, factors]
    strengthen.strip: [thickness, width, strength, modulus, formula, assumed, room]
    strengthen.design: [strips, frp_ratio, least_ratio, failure_mode, beta, beta_flexure, beta_sampled, verdict,
      lines]
    strengthen.ratings[]: [method, level, limit_state, rf_before, rf_after]
    strengthen.curve[]: [strips, frp_ratio, beta, beta_flexure, failure_mode, fits]
    strengthen.distributions: [member, location, moments, load, resistance_before, resistance_after]
    strengthen.distributions.load: [mean, cov, density]
    strengthen.distributions.resistance_before: [mean, cov, density]
    strengthen.distributions.resistance_after: [mean, cov, density]
    strengthen.factors[]: [name, value, meaning, source, standing]
    wind: [version, name, target_beta, load_factor, code_adjustment, adjusted_load_factor, load, record, gumbel,
      simulation, table, pylon, warnings, assumptions]
    wind.load: [bias, cov]
    wind.record: [file, step, site_factor, years]
    wind.record.years[]: [year, station_speed, coverage, speed, return_period]
    wind.gumbel: [location, scale, fit, ks_distance, p_value, rejected, return_speeds]
    wind.gumbel.return_speeds[]: [return_period, speed, interval]
    wind.simulation: [design_life, return_period, nominal_speed, samples, ks_distance, exact_factor, quantile_error,
      factor_with_sampling_error]
    wind.table[]: [beta, cov, basic_factor, load_factor, adjusted_load_factor]
    wind.pylon: [concrete_area, dead, wind, given, sized, shortfall, closing]
    wind.pylon.dead: [axial, moment]
    wind.pylon.wind: [axial, moment]
    wind.pylon.given: [steel_area, steel_ratio, utilisation, beta, beta_sampled, curve, design_point, beta_judged]
    wind.pylon.given.curve[]: [axial, moment]
    wind.pylon.given.design_point: [axial, moment, multiples, importance, curve]
    wind.pylon.given.design_point.multiples: [wind, dead, concrete_strength, bar_strength, bar_area, width, depth,
      model]
    wind.pylon.given.design_point.importance: [wind, dead, concrete_strength, bar_strength, bar_area, width, depth,
      model]
    wind.pylon.given.design_point.curve[]: [axial, moment]
    wind.pylon.sized: [steel_area, steel_ratio, utilisation, beta, beta_sampled, curve, design_point, beta_judged]
    wind.pylon.sized.curve[]: [axial, moment]
    wind.pylon.sized.design_point: [axial, moment, multiples, importance, curve]
    wind.pylon.sized.design_point.multiples: [wind, dead, concrete_strength, bar_strength, bar_area, width, depth,
      model]
    wind.pylon.sized.design_point.importance: [wind, dead, concrete_strength, bar_strength, bar_area, width, depth,
      model]
    wind.pylon.sized.design_point.curve[]: [axial, moment]
    wind.pylon.closing: [load_factor, adjusted_load_factor, steel_area, steel_ratio]
    reliability: [version, method, converged, evaluations, beta, pf, cov, interval, bounds, design_points, warnings]
    reliability.design_points[]: [beta, values, importance]
    reliability.design_points[].values: [R, D, L]
    reliability.design_points[].importance: [R, D, L]
    calibrate: [version, rows, factors, warnings, assumptions]
    calibrate.rows[]: [family, level, survey, target_beta, ratio, phi, gamma_d, gamma_l, safety_factor, beta_reached]
    calibrate.factors: [lrfr.phi.rc_t_beam, lrfr.phi.rc_slab, lrfr.phi.steel_girder, lrfr.dead, lrfr.live.normal.tested,
      lrfr.live.normal.visual, lrfr.live.caution.tested, lrfr.live.caution.visual]
    verify: [version, rows]
    verify.rows[]: [source, table, entry, published, computed, tolerance, status, reason, unexpected]
  json values:
    assess.checks[].member: [interior, exterior, slab, midspan, pier]
    assess.checks[].limit_state: [flexure, shear, negative_flexure, flange_yield, web_yield, web_buckling, stiffener]
    assess.ratings[].member: [interior, exterior, system, slab, midspan, pier]
    assess.ratings[].limit_state: [flexure, shear, negative_flexure, service_flexure, service_negative_flexure,
      flange_yield, web_yield, web_buckling, stiffener]
    assess.ratings[].method: [reliability, lrfr, wsd, nato, element_lrfr, equivalent_element, equivalent_system,
      aashto_lrfr, aashto_lfr, aashto_asr, korean_strength, korean_allowable, railway_strength, asr, iasr, acsr,
      box_lrfr, lcsr_bs, lcsr_kr]
    assess.ratings[].level: [normal, caution, service, overload, inventory, operating, legal, design, permit]
    assess.classes[].method: [reliability, lrfr, wsd, nato]
    assess.classes[].level: [normal, caution]
    assess.classes[].vehicle_type: [tracked, wheeled]
    assess.redundancy[].limit_state: [flexure, shear]
    assess.thresholds[].verdict: [normal, caution, special]
    batch.rows[].status: [ok, error]
    batch.rows[].error_kind: [input]
    screen.rows[].status: [estimated, closed]
  csv columns:
    assess: [bridge, vehicle, verdict, beta, method, level, member, place, location, limit_state, rf, allowable_weight,
      reason, db_class, rf_as_built, mlc_tracked, mlc_wheeled, mlc_tracked_two_way, mlc_wheeled_two_way, not_checked,
      conditions]
    batch: [file, bridge, vehicle, status, verdict, beta, rf, error, error_kind, id, member, location, limit_state,
      beta_convoy, method, level, allowable_weight, mlc_tracked, mlc_wheeled, mlc_tracked_two_way, mlc_wheeled_two_way,
      mlc_tracked_caution, mlc_wheeled_caution, narrow, roadway_width, inspected, remaining_strength, conditions,
      not_checked, warnings, beta_first_failure_flexure, beta_first_failure_shear, beta_system_flexure, beta_system_shear,
      dsref_flexure, dsref_shear, dsrf_flexure, dsrf_shear, psref_flexure, psref_shear, psrf_flexure, psrf_shear,
      rf_aashto_lrfr_inventory, rf_aashto_lrfr_operating, rf_element_lrfr_overload, rf_element_lrfr_service, rf_equivalent_element_overload,
      rf_equivalent_element_service, rf_equivalent_system_overload, rf_equivalent_system_service, rf_lrfr_caution,
      rf_lrfr_normal, rf_nato_caution, rf_nato_normal, rf_reliability_caution, rf_reliability_normal, rf_wsd_caution,
      rf_wsd_normal]
    route: [route, vehicle, verdict, governing_bridge, governing_file, beta, caution_bridges, special_bridges, blocked_by,
      conditions, mlc_tracked, mlc_wheeled, mlc_tracked_two_way, mlc_wheeled_two_way, mlc_tracked_caution, mlc_wheeled_caution,
      narrow, roadway_width, errors, not_checked]
    screen: [structure_number, status, reason, mlc_tracked, mlc_wheeled, state, line, carries, crosses, span, roadway_width,
      narrow, rating_vehicle, rf, latitude, longitude, vehicle, within_class]
    vehicle: [name, type, use, standing, weight, width, source, vehicle, vehicle_type, mlc_uncorrected, mlc_corrected,
      mlc, mlc_expedient, governing_effect, governing_span, assumptions]
    strengthen: [bridge, vehicle, target_beta, outcome, strips, frp_ratio, beta_before, beta_after, stands_without_frp,
      method, level, limit_state, rf_before, rf_after, reasons, qualifications, not_checked]
    wind: [case, bias, beta, cov, basic_factor, load_factor, adjusted_load_factor, location, scale, beta_given,
      beta_sized, closing_load_factor]
    reliability: [method, beta, pf, cov, evaluations, converged, pf_low, pf_high, warnings]
    calibrate: [family, level, survey, target_beta, ratio, phi, gamma_d, gamma_l, safety_factor, beta_reached]
    verify: [source, table, entry, published, computed, tolerance, status, reason, unexpected]
  fields:
    assess(): [bridge, id, inspected, remaining_strength, verdicts, checks, ratings, classes, redundancy, postings,
      deterioration, thresholds, forecasts, explanations, warnings, assumptions, not_checked, factors]
    assess().verdicts[]: [vehicle, member, place, location, limit_state, verdict, beta, beta_convoy, beta_alone,
      conditions, vehicle_mlc, verdict_as_built, beta_as_built, beta_sampled, sampling_cov]
    assess().checks[]: [vehicle, member, place, location, limit_state, loading, resistance, dead, dead_relieves,
      live, beta, beta_sampled, sampling_cov, safety_factor]
    assess().ratings[]: [vehicle, member, place, location, limit_state, method, level, rf, allowable_weight, reason,
      db_class, rf_as_built]
    assess().classes[]: [method, level, vehicle_type, lanes, mlc, mlc_unrounded, limit_state, least_roadway, narrow]
    assess().redundancy[]: [vehicle, limit_state, loading, beta_element, beta_first_failure, beta_system, psrf,
      psref, dsrf, dsref, cov, beta_bounds, modes, strengths, reserve, lost_girders, least_spared, note, reason]
    assess().redundancy[].modes[]: [name, place, locations, beta, share]
    assess().redundancy[].strengths[]: [level, beta, rf_element, rf_first_failure, rf_system, fit_error]
    assess().redundancy[].reserve: [load_ratio, load_ratio_needed, beta_margin, beta_margin_needed, adequate]
    assess().redundancy[].lost_girders[]: [girder, member, beta_system, rf_overload, reserve, reason]
    assess().redundancy[].lost_girders[].reserve: [load_ratio, load_ratio_needed, beta_margin, beta_margin_needed,
      adequate]
    assess().postings[]: [vehicle, rf, weight, posting_load]
    assess().deterioration[]: [vehicle, remaining_strength, beta, verdict]
    assess().thresholds[]: [vehicle, verdict, beta, remaining_strength]
    assess().forecasts[]: [vehicle, verdict, year, horizon, cause]
    assess().explanations[]: [vehicle, member, place, location, limit_state, method, level, rf, equation, symbols,
      loads, lane_load, utilisation]
    assess().explanations[].symbols[]: [symbol, value, quantity, meaning, source, standing]
    assess().explanations[].loads[]: [weight, start, end, across]
    assess().factors[]: [name, written, least, greatest, meaning, source, standing]
    load_bridge(): [format, name, id, year_built, spans, continuous, stiffness, skew, roadway_width, roadway_offset,
      superstructure, added_dead_load, distribution, distribution_factor, impact, adtt, redundancy, factors, inspection,
      vehicles]
    load_bridge().superstructure(rc_t_beam): [girders, spacing, slab_thickness, overhang, concrete, web_width, depth,
      rebar_strength, bottom_bars, top_bars, stirrups, type, frp]
    load_bridge().superstructure(rc_t_beam).concrete: [strength, unit_weight]
    load_bridge().superstructure(rc_t_beam).bottom_bars[]: [start, end, area, diameter, count, depth]
    load_bridge().superstructure(rc_t_beam).stirrups[]: [start, end, area, diameter, count, spacing, strength]
    load_bridge().added_dead_load: [surfacing, attachments, ballast, tracks]
    load_bridge().added_dead_load.surfacing[]: [thickness, unit_weight]
    load_bridge().redundancy: [correlation, transverse_moment, parallel_shear, modes]
    load_bridge().inspection: [format, date, notes, remaining_strength, condition, frequencies, findings, load_test,
      corrosion_rate, strength_loss_rate, previous]
    load_bridge().inspection.frequencies: [measured, intact]
    load_bridge().inspection.findings[]: [start, end, member, bar_loss, stirrup_loss, strand_loss, top_flange_loss,
      bottom_flange_loss, web_loss, strength_loss, concrete_strength, added_surfacing, notes]
    load_bridge().inspection.load_test: [response_ratio, shear_response_ratio, readings, impact]
    load_bridge().inspection.load_test.readings[]: [effect, measured, computed]
    load_bridge().inspection.previous: [date, notes, remaining_strength, condition, frequencies, findings]
    load_bridge().vehicles[]: [format, axles, spacings, contact_lengths, variable_spacing, trailing_load, trailing_gap,
      name, type, use, weight, track_length, lone_axle, width, track_width, gauge, kerb_clearance, permit, code,
      loadings, impact, db_grade, source, standing]
    load_bridge().superstructure(steel_girder): [girders, spacing, slab_thickness, overhang, concrete, type, composite,
      shored, riveted, yield_strength, top_flange, web, bottom_flange, stiffener_spacing, top_flange_bracing, bottom_flange_bracing,
      segments]
    load_bridge().superstructure(steel_girder).concrete: [strength, unit_weight]
    load_bridge().superstructure(steel_girder).top_flange: [width, thickness]
    load_bridge().superstructure(steel_girder).web: [height, thickness]
    load_bridge().superstructure(steel_girder).bottom_flange: [width, thickness]
    load_bridge().superstructure(steel_girder).segments[]: [start, end, top_flange, web, bottom_flange, stiffener_spacing]
    load_bridge().superstructure(steel_girder).segments[].top_flange: [width, thickness]
    load_bridge().superstructure(steel_girder).segments[].bottom_flange: [width, thickness]
    load_bridge().superstructure(prestressed_girder): [girders, spacing, slab_thickness, overhang, concrete, type,
      tensioning, girder_concrete, top_flange, web, bottom_flange, strands, strand_strength, effective_stress, strand_diameter,
      duct_diameter, stirrups, rebar_strength]
    load_bridge().superstructure(prestressed_girder).concrete: [strength, unit_weight]
    load_bridge().superstructure(prestressed_girder).girder_concrete: [strength, unit_weight]
    load_bridge().superstructure(prestressed_girder).top_flange: [width, thickness]
    load_bridge().superstructure(prestressed_girder).web: [height, thickness]
    load_bridge().superstructure(prestressed_girder).bottom_flange: [width, thickness]
    load_bridge().superstructure(prestressed_girder).strands[]: [count, area, height, end_height, hold_down, debonded]
    load_bridge().superstructure(prestressed_girder).stirrups[]: [start, end, area, diameter, count, spacing, strength]
    load_bridge().vehicles[].loadings[]: [axles, spacings, contact_lengths, variable_spacing, trailing_load, trailing_gap,
      only, scale, second, lane_load, lane_impact, lane_eases_beyond, least_span]
    load_bridge().vehicles[].loadings[].variable_spacing: [after_axle, up_to]
    load_bridge().added_dead_load.ballast: [thickness, unit_weight]
    load_bridge().added_dead_load.tracks[]: [offset, weight]
    load_bridge().superstructure(rc_box): [girders, spacing, slab_thickness, overhang, concrete, web_width, depth,
      rebar_strength, bottom_bars, top_bars, stirrups, type, bottom_slab_thickness]
    load_bridge().superstructure(rc_box).concrete: [strength, unit_weight]
    load_bridge().superstructure(rc_box).bottom_bars[]: [start, end, area, diameter, count, depth]
    load_bridge().superstructure(rc_box).top_bars[]: [start, end, area, diameter, count, depth]
    load_bridge().superstructure(rc_box).stirrups[]: [start, end, area, diameter, count, spacing, strength]
    load_bridge().vehicles[].variable_spacing: [after_axle, up_to]
    load_bridge().superstructure(rc_slab): [type, width, thickness, concrete, rebar_strength, bottom_bars, top_bars,
      frp]
    load_bridge().superstructure(rc_slab).concrete: [strength, unit_weight]
    load_bridge().superstructure(rc_slab).bottom_bars[]: [start, end, area, diameter, count, depth, spacing]
    load_bridge().superstructure(steel_box): [type, radius, curvature_rule, yield_strength, allowable_stress, checked_sections,
      boxes, spacing, width, slab_thickness, overhang, concrete, composite, shored, cracked_length, slab_bar_ratio,
      top_flange, web, bottom_flange, segments, cross_beams, bearing_spacing, distortion_allowance]
    load_bridge().superstructure(steel_box).allowable_stress: [direct, shear]
    load_bridge().superstructure(steel_box).concrete: [strength, unit_weight]
    load_bridge().superstructure(steel_box).top_flange: [thickness, stiffeners]
    load_bridge().superstructure(steel_box).top_flange.stiffeners: [height, thickness, table_width, table_thickness,
      length, count]
    load_bridge().superstructure(steel_box).web: [height, thickness, stiffener_spacing, stiffener_heights]
    load_bridge().superstructure(steel_box).bottom_flange: [thickness, stiffeners]
    load_bridge().superstructure(steel_box).bottom_flange.stiffeners: [height, thickness, table_width, table_thickness,
      length, count]
    load_bridge().superstructure(steel_box).segments[]: [start, end, box, top_flange, web, bottom_flange]
    load_bridge().superstructure(steel_box).segments[].top_flange: [thickness, stiffeners]
    load_bridge().superstructure(steel_box).segments[].top_flange.stiffeners: [height, thickness, table_width, table_thickness,
      length, count]
    load_bridge().superstructure(steel_box).segments[].web: [height, thickness, stiffener_spacing, stiffener_heights]
    load_bridge().superstructure(steel_box).segments[].bottom_flange: [thickness, stiffeners]
    load_bridge().superstructure(steel_box).segments[].bottom_flange.stiffeners: [height, thickness, table_width,
      table_thickness, length, count]
    load_bridge().superstructure(steel_box).cross_beams: [spacing, height, web_thickness, flange_width, flange_thickness]
    load_bridge().superstructure(steel_box).checked_sections[]: [name, vehicle, location, yield_strength, flange,
      web, stiffener]
    load_bridge().superstructure(steel_box).checked_sections[].flange: [thickness, stiffener_spacing, direct, shear,
      junction_shear]
    load_bridge().superstructure(steel_box).checked_sections[].flange.direct: [dead, live]
    load_bridge().superstructure(steel_box).checked_sections[].flange.shear: [dead, live]
    load_bridge().superstructure(steel_box).checked_sections[].web: [thickness, height, stiffener_spacing, direct,
      bending, transverse, shear, k_1, k_2, k_b, k_q, rho]
    load_bridge().superstructure(steel_box).checked_sections[].web.direct: [dead, live]
    load_bridge().superstructure(steel_box).checked_sections[].web.bending: [dead, live]
    load_bridge().superstructure(steel_box).checked_sections[].web.shear: [dead, live]
    load_bridge().superstructure(steel_box).checked_sections[].stiffener: [direct, yield_strength, size, k_l1, k_l2,
      k_s1, k_s2]
    load_bridge().superstructure(given): [type, family, girders, spacing, moment_capacity, negative_moment_capacity,
      shear_capacity, allowable_moment, allowable_negative_moment, allowable_shear, rebar_strength, dead_load, ductile]
    InputError.faults[]: [message, file, line, key]
    load_inspection(): [format, date, notes, remaining_strength, condition, frequencies, findings, load_test, corrosion_rate,
      strength_loss_rate, previous]
    load_inspection().frequencies: [measured, intact]
    load_inspection().findings[]: [start, end, member, bar_loss, stirrup_loss, strand_loss, top_flange_loss, bottom_flange_loss,
      web_loss, strength_loss, concrete_strength, added_surfacing, notes]
    load_inspection().load_test: [response_ratio, shear_response_ratio, readings, impact]
    load_inspection().load_test.readings[]: [effect, measured, computed]
    load_inspection().previous: [date, notes, remaining_strength, condition, frequencies, findings]
    load_vehicle(): [format, axles, spacings, contact_lengths, variable_spacing, trailing_load, trailing_gap, name,
      type, use, weight, track_length, lone_axle, width, track_width, gauge, kerb_clearance, permit, code, loadings,
      impact, db_grade, source, standing]
    load_vehicle().loadings[]: [axles, spacings, contact_lengths, variable_spacing, trailing_load, trailing_gap,
      only, scale, second, lane_load, lane_impact, lane_eases_beyond, least_span]
    load_vehicle().loadings[].variable_spacing: [after_axle, up_to]
  properties:
    assess().factors[]: [listed, value]
    load_bridge().superstructure(rc_t_beam).bottom_bars[]: [layer_area, steel_area]
    load_bridge().superstructure(rc_t_beam).stirrups[]: [steel_area]
    load_bridge().inspection.load_test.readings[]: [ratio]
    load_bridge().inspection: [origin]
    load_bridge().vehicles[]: [arrangements, is_traffic, is_train, known_gauge, origin, statistics, total_weight,
      train, trains]
    load_bridge(): [by_stresses, hogs, known_width, origin, shares]
    load_bridge().superstructure(prestressed_girder).stirrups[]: [steel_area]
    load_bridge().superstructure(prestressed_girder): [height]
    load_bridge().vehicles[].loadings[]: [train]
    load_bridge().superstructure(rc_box).bottom_bars[]: [layer_area, steel_area]
    load_bridge().superstructure(rc_box).top_bars[]: [layer_area, steel_area]
    load_bridge().superstructure(rc_box).stirrups[]: [steel_area]
    load_bridge().superstructure(rc_slab).bottom_bars[]: [layer_area, steel_area]
    load_bridge().superstructure(steel_box): [sections]
    load_bridge().superstructure(steel_box).checked_sections[].web: [lacking]
    load_bridge().superstructure(given): [has_layout, rotates]
    load_inspection().load_test.readings[]: [ratio]
    load_inspection(): [origin]
    load_vehicle(): [arrangements, is_traffic, is_train, known_gauge, origin, statistics, total_weight, train, trains]
    load_vehicle().loadings[]: [train]
