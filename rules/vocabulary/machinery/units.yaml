units:
  kW: {kind: a power, spellings: [kilowatt, kilowatts, ekW, kWe]}
  MW: {is: 1000 kW, spellings: [megawatt, megawatts]}
  V: {kind: a voltage, spellings: [volt, volts, V AC, V DC]}
  kV: {is: 1000 V, spellings: [kilovolt, kilovolts]}
  A: {kind: an electric current, spellings: [amp, amps, ampere, amperes]}
  mA: {is: 0.001 A, spellings: [milliamp, milliamps, milliampere, milliamperes]}
  degC: {kind: a temperature, spellings: ["°C", "ºC", "℃", C, Celsius, degrees C, degrees Celsius]}

ambiguous_units:
  hp: metric and imperial horsepower differ; enter the power in kW
  bhp: metric and imperial horsepower differ; enter the power in kW
  kVA: apparent power is not real power; multiply it by the power factor and enter kW
  "°F": enter the temperature in degrees Celsius
