# 80 t at the centre of gravity. That is 0.8%, and no action follows.
#   keelrule audit ferry-2022.yaml ferry-2022-refit-1.yaml --started 2023-01-09
base: ferry-2022.yaml
subdivision_impact: none
weights_added:
  - {name: Shore power plant, mass: 80 t, lcg: 74.0 m, vcg: 13.0 m}
