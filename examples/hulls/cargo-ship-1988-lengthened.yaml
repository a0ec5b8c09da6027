base: cargo-ship-1988.yaml
lengthen: {at: "#90", by: 21 m}
length: 133 m
gross_tonnage: 7400
