name: A span with no unit
spans: [15]
superstructure: {type: given}
