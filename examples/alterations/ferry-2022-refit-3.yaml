# 80 t at the centre of gravity. That is 2.4% since the inclining test, so a new test is needed.
#   keelrule audit ferry-2022-refit-2.yaml ferry-2022-refit-3.yaml --started 2025-01-06
base: ferry-2022-refit-2.yaml
subdivision_impact: none
weights_added:
  - {name: Exhaust gas cleaning, mass: 80 t, lcg: 74.0 m, vcg: 13.0 m}
