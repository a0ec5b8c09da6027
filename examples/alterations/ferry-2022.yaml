# A fictional ship under SOLAS 2020, with the lightship of its inclining test on completion.
name: Example Link
type: ro-ro passenger ship
contract_date: 2020-02-14
keel_date: 2020-11-02
delivery_date: 2022-06-20
length: 160 m
subdivision_length: 168 m
breadth: 26 m
gross_tonnage: 29000
passengers: 900
persons: 980
attained_index: 0.82
lightship_displacement: 10000 t
lightship_lcg: 74.0 m
lightship_vcg: 13.0 m
