date: 2025-01-31
remaining_strength: 90 %
frequencies: {measured: 4.8 Hz, intact: 4.9 Hz}
findings:
  - {member: exterior, from: 2.5 m, to: 3.5 m, bar_loss: 10 %}
load_test:
  readings:
    - {measured: 4.1 mm, computed: 4.6 mm}
previous: {date: 2015-02-10, remaining_strength: 95 %}
