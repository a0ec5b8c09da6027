# There are no prefixes: each unit is listed. One without `is` is a base unit, and JSON uses those.
units:
  m: {kind: a length, spellings: [metre, metres, meter, meters, mtr, mtrs, metros, mètres]}
  mm: {is: 0.001 m, spellings: [millimetre, millimetres, millimeter, millimeters]}
  cm: {is: 0.01 m, spellings: [centimetre, centimetres, centimeter, centimeters]}
  ft: {is: 0.3048 m, spellings: [foot, feet, "'", "’", "′"]}
  inch: {is: 0.0254 m, spellings: [in, inches, '"', "”", "″"]}
  nmi: {is: 1852 m, spellings: [nautical mile, nautical miles, NM, mile, miles]}
  m2: {is: 1 m^2, kind: an area, spellings: [sq m, square metres, square meters]}
  mm2: {is: 1 mm^2, spellings: [sq mm]}
  cm2: {is: 1 cm^2, spellings: [sq cm]}
  ft2: {is: 1 ft^2, spellings: [sq ft]}
  m3: {is: 1 m^3, kind: a volume, spellings: [cbm, cu m, cubic metres, cubic meters]}
  ft3: {is: 1 ft^3, spellings: [cu ft, cbft]}
  litre: {is: 0.001 m^3, spellings: [l, litres, liter, liters]}
  deg: {kind: an angle, spellings: ["°", "º", degree, degrees, degr, degs]}
  rad: {is: 57.29577951308232 deg, spellings: [radian, radians]}
  m*rad: {is: 1 m rad, kind: an area under a GZ curve, spellings: [metre radians, rad m]}
  m*deg: {is: 1 m deg, spellings: [metre degrees, deg m]}
  t: {kind: a mass, spellings: [tonne, tonnes, mt, metric ton, metric tons, te, dwt, tdw, t dwt]}
  kg: {is: 0.001 t, spellings: [kilogram, kilograms, kgs]}
  LT: {is: 1.0160469088 t, spellings: [long ton, long tons]}
  ST: {is: 0.90718474 t, spellings: [short ton, short tons]}
  t*m: {is: 1 t m, kind: a moment, spellings: [tonne metres, m t]}
  t/m3: {is: 1 t m^-3, kind: a density}
  GT: {kind: a gross tonnage, spellings: [gross tonnage, gross tons, tons, BRZ, UMS]}
  s: {kind: a time, spellings: [sec, secs, second, seconds]}
  min: {is: 60 s, spellings: [mins, minute, minutes]}
  h: {is: 60 min, spellings: [hr, hrs, hour, hours]}
  day: {is: 24 h, spellings: [days]}
  week: {is: 7 day, spellings: [weeks]}
  month: {kind: a number of months, spellings: [months]}
  year: {is: 12 month, spellings: [years, yr, yrs]}
  m/s: {is: 1 m s^-1, kind: a speed}
  kn: {is: 1 nmi h^-1, spellings: [knot, knots, kt, kts]}
  m3/h: {is: 1 m^3 h^-1, kind: a flow, spellings: [cbm/h, m3/hr]}
  m/s2: {is: 1 m s^-2, kind: an acceleration}
  kN: {is: 1 t m s^-2, kind: a force, spellings: [kilonewton, kilonewtons]}
  N: {is: 0.001 kN, spellings: [newton, newtons]}
  kPa: {is: 1 kN m^-2, kind: a pressure, spellings: [kN/m2]}
  N/m2: {is: 0.001 kPa, spellings: [Pa]}
  bar: {is: 100 kPa}
  MPa: {is: 1000 kPa, spellings: [N/mm2]}
  "%": {is: "0.01", spellings: [percent, per cent]}

ambiguous_units:
  ton: write `t` for tonnes, `LT` for long tons or `ST` for short tons
  tons: write `t` for tonnes, `LT` for long tons or `ST` for short tons
  grt: register tons are not gross tonnage; give the GT on the tonnage certificate
