# 80 t at the centre of gravity. That is 1.6% since the inclining test, so the stability information
# must be amended.
#   keelrule audit ferry-2022-refit-1.yaml ferry-2022-refit-2.yaml --started 2024-01-08
base: ferry-2022-refit-1.yaml
subdivision_impact: none
weights_added:
  - {name: Battery room, mass: 80 t, lcg: 74.0 m, vcg: 13.0 m}
approved_displacement: 10160 t  # once amended; the count for an inclining still runs from 10,000 t
