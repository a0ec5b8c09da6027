base: ship.yaml
hull: {lengthen: {at: 45 m, by: 10 m}}
length: 110 m
subdivision_length: 110 m
