# An invented tank. `bridgerate vehicle` lists the built-in ones.
name: 55 t tank
type: tracked
weight: 55 t
track_length: 4.6 m
width: 3.6 m
track_width: 0.63 m
