# A route, for `bridgerate route`.
format: 1
name: My route
bridges: [first.yaml, second.yaml]   # bridge files beside this one, in order
vehicles: [MLC60T, MLC30W]           # built-in names or files; these replace each bridge's own
