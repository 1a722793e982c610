# Invented findings for t-beam.yaml.
date: 2025-04-22
remaining_strength: 85 %
