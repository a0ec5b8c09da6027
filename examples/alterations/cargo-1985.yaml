# A fictional ship. It was built before any index applied, so A was calculated for the lengthening.
name: Example Trader
type: general cargo ship
keel_date: 1985-04-15
delivery_date: 1986-02-10
length: 146 m
subdivision_length: 150 m
breadth: 22.4 m
gross_tonnage: 11200
persons: 22
attained_index: 0.48  # by the 1992 method
lightship_displacement: 5600 t
lightship_lcg: 66.0 m
lightship_vcg: 8.9 m
