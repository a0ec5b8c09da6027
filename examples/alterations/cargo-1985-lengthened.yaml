# A new midbody of 25 m. With an A of 0.50 the ship would fail.
#   keelrule audit cargo-1985.yaml cargo-1985-lengthened.yaml --started 2026-03-01
base: cargo-1985.yaml
length: 171 m
subdivision_length: 175 m
gross_tonnage: 13500
attained_index: 0.51
lightship_displacement: 6480 t
lightship_lcg: 78.3 m
lightship_vcg: 8.7 m
