# A six-axle locomotive and its wagons. The figures are invented.
name: Freight train
type: wheeled
use: railway
axles: [22 t, 22 t, 22 t, 22 t, 22 t, 22 t]
spacings: [2 m, 2 m, 8.5 m, 2 m, 2 m]
trailing_load: 8 t/m
trailing_gap: 2.2 m
width: 3.1 m
