# The record is synthetic: it was drawn at random, and no station measured it.
name: Coastal site, from a synthetic record
record: {file: wind-record.csv, column: speed, unit: m/s}
station: {height: 10 m, terrain: open, averaging_time: 10 min}
site: {height: 70 m, terrain: sea, averaging_time: 10 min}
design_life: 100               # years
target_beta: 3.0
