# How a label is taken apart, in a register, a ship file or a table of damage results. A label means
# a name if it has all of that name's words, and no others but fillers, numbers and words `beside`.
register:
  fillers: [of, the, on, in, which, was, is, s, ship, ships, vessel, vessels, vsl, boat, craft,
            particulars, dimensions, dimension, dates, properties, attributes, data, details, info,
            principal, general, basic, static, specs, specifications, fields, value, regulation,
            de, du, des, del, la, le, da, do, di, della, der, van, het, navire, buque, barco, navio,
            nave, embarcação, embarcación, Schiff, Schiffs, schip, scheeps, skip, skips, skib, skibs,
            fartøy, fartyg, fartygs, gemi, kapal, statku, судна, судно, πλοίου]

  # Abbreviations, other forms and other languages.
  same_words:
    year: [yr, yyyy, Jahr, jaar, année, año, anno, år, aar, yıl, yılı, rok, tahun, vuosi, год, έτος]
    month: [mth, mois, mes, Monat, maand]
    day: [jour, día, dag]
    date: [dt, Datum, fecha, dato, tarih, tarihi, tanggal, дата]
    built: [build, blt, bld, bau, gebaut, bouw, gebouwd, construction, constructed, constr, construit,
            construido, construcción, construção, costruzione, bygge, bygget, bygd, byggd, bygg,
            byggnads, inşa, yapım, budowy, pembuatan, rakennus, постройки, ναυπήγησης, κατασκευής,
            manufacture, manufactured]
    year built: [YOB, YOC]
    date built: [DOB]
    delivered: [delivery, deliv, dely, dlv, dlvy, livraison, livré, Ablieferung, Lieferung, entrega,
                consegna, oplevering, levert, levering, leverans, teslim, сдачи]
    contract: [contracted, contrat, contrato, contratto, Vertrag, kontrakt]
    keel: [Kiel, quille, quilla, quilha, chiglia, kjøl, köl, omurga, lunas, киля]
    laid: [lay, laying, layed, legung, legging, pose, puesta, posa, batimento, strekking, strækning,
           sträckning, закладки]
    type: [typ, tipo, tip, tipi, türü, cinsi, jenis, tyyppi, тип, τύπος]
    name: [nm, nom, nombre, nome, naam, navn, namn, nimi, adı, nama, nazwa, название, όνομα]
    number: [no, nr, num, nbr, nummer, numéro, numarası]
    imo: [OMI, ИМО]
    length: [len, lgth, lng, longueur, Länge, Laenge, eslora, lengte, lengde, længde, längd, lunghezza,
             comprimento, boy, panjang, длина]
    overall: [OA]
    length overall: [LOA]
    breadth: [beam, width, bredde, bredd, larghezza, boca, ширина, lebar]
    moulded: [molded, mld]
    draught: [draft]
    gross: [brutto, bruto, bruta, brute, gros, lorda, валовая]
    tonnage: [ton, tons, tonnes, tonnasje, tonaj, tonelaje, stazza, arqueação, вместимость]
    gross tonnage: [GT]
    deadweight: [DWT, dødvekt, dødvægt, дедвейт]
    passengers: [passenger, pax, passasjerer, passeggeri, passageiros]
    max: [maximum, maxi]
    description: [desc, descr]

  # Further words that the label of a fact may have. `date` stands for every date.
  beside:
    date: [date, year, month, day, actual, original]
    keel_date: [laid]
    delivery_date: [due, or, estimated, expected]
    name: [current, english, en, eng, present, full, official]
    imo: [number, id, code, lr, lloyd, ihs, identification]
    type: [name, description, code, level, main, detailed, detail, specific, sub, group, category,
           generic, summary, text, label, ais, statcode, primary, raw, original, en, eng]
    gross_tonnage: [itc, international, convention, total]
    deadweight: [tonnage, summer, max, metric]
    length_overall: [max, total]
    breadth: [moulded]
    depth: [moulded]
    passengers: [max, number, count, capacity, certified, total]

  zero_is_blank: [length, subdivision_length, length_overall, breadth, depth, gross_tonnage,
                  deadweight, persons, deepest_draught, contract_date, keel_date, delivery_date,
                  lightship_displacement]
  # What databases and spreadsheets write for a date that is not known.
  placeholder_dates: [1800, 1800-01-01, 1899-12-30, 1899-12-31, 1900, 1900-01, 1900-01-01,
                      1901-01-01, 1904-01-01, 1970-01-01, 2099, 2099-01-01, 2099-12-31, 2100-01-01]
  longest_build_years: 20
