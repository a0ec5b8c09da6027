# How a label is taken apart, in a register, a ship file or a table of damage results. A label means
# a name if it has all of that name's words, and no others but fillers, numbers and words `beside`.
register:
  fillers: [of, the, on, in, which, was, is, s, ship, ships, vessel, vessels, vsl, boat, craft,
            particulars, dimensions, dimension, dates, properties, attributes, data, details, info,
            principal, general, basic, static, specs, specifications, fields, value, regulation,
            history, measurements, technical, characteristics,
            de, du, des, del, la, le, da, do, di, della, der, van, het, navire, buque, barco, navio,
            nave, embarcação, embarcación, Schiff, Schiffs, schip, scheeps, skip, skips, skib, skibs,
            fartøy, fartyg, fartygs, gemi, kapal, statku, судна, судно, πλοίου]

  # Abbreviations, other forms and other languages.
  same_words:
    year: [yr, yyyy, anul, godina, aasta, metai, năm, Jahr, jaar, année, año, anno, år, aar, yıl, yılı, rok, tahun, vuosi, год, έτος]
    month: [mth, mm, mon, mois, mes, Monat, maand]
    day: [dd, Tag, jour, día, dag]
    date: [dt, Datum, fecha, dato, tarih, tarihi, tanggal, дата]
    built: [build, blt, bld, bau, gebaut, bouw, gebouwd, construction, constructed, constr, construit,
            construido, construcción, construção, costruzione, bygge, bygget, bygd, byggd, bygg,
            byggnads, inşa, yapım, budowy, pembuatan, rakennus, постройки, ναυπήγησης, κατασκευής,
            manufacture, manufactured, const, fabricación, fabricação, bangun, gradnje, construcției,
            ehitus, statybos, đóng]
    year built: [YOB, YOC, Bj, smíðaár]
    date built: [DOB]
    delivered: [delivery, deliv, dely, dlv, dlvd, dlvy, livraison, livré, Ablieferung, Lieferung, entrega,
                consegna, oplevering, levert, levering, leverans, teslim, сдачи]
    contract: [contracted, contrat, contrato, contratto, Vertrag, kontrakt]
    keel: [Kiel, quille, quilla, quilha, chiglia, kjøl, köl, omurga, lunas, киля]
    laid: [gelegt, impostazione, lay, laying, layed, legung, legging, pose, puesta, posa, batimento, strekking, strækning,
           sträckning, закладки]
    type: [kind, genre, alustyyppi, typ, tipo, tip, tipi, türü, cinsi, jenis, tyyppi, тип, τύπος]
    name: [nm, nom, nombre, nome, naam, navn, namn, nimi, adı, nama, nazwa, название, όνομα]
    number: [no, nr, num, nbr, nummer, numéro, numarası]
    imo: [OMI, ИМО]
    length: [len, lgth, lng, longueur, Länge, Laenge, eslora, lengte, lengde, længde, längd, lunghezza,
             comprimento, boy, panjang, длина, pituus, długość, μήκος]
    overall: [OA, наибольшая, całkowita, ολικό]
    length overall: [LOA]
    breadth: [beam, width, bredde, bredd, larghezza, boca, ширина, lebar]
    moulded: [molded, mld]
    draught: [draft]
    gross: [brutto, bruto, bruta, brute, gros, lorda, валовая, kotor, ολική]
    tonnage: [ton, tons, tonnes, tonnasje, tonaj, tonelaje, stazza, arqueação, вместимость,
              vetoisuus, pojemność, tonase, χωρητικότητα]
    gross tonnage: [GT]
    deadweight: [DWT, dødvekt, dødvægt, дедвейт]
    passengers: [passenger, pax, passasjerer, passeggeri, passageiros]
    max: [maximum, maxi]
    description: [desc, descr]
    code: [cd]
    capacity: [cap]
    international: [intl]
    newbuilding: [NB]
    "true": [ja, oui, sí, sim, evet, да]
    "false": [nein, nee, nei, nej, non, não, hayır, нет]

  # Further words that the label of a fact may have. `date` stands for every date.
  beside:
    date: [date, year, month, day, actual, original]
    contract_date: [signing, signed, for, built, newbuilding, shipbuilding]
    keel_date: [laid, built]
    delivery_date: [due, or, estimated, expected, newbuilding]
    name: [current, english, en, eng, present, full, official]
    imo: [number, id, code, lr, lloyd, ihs, identification]
    type: [name, description, code, level, main, detailed, detail, specific, sub, group, category,
           class, or, generic, summary, text, label, ais, statcode, primary, raw, original, en, eng]
    gross_tonnage: [itc, international, convention, total]
    deadweight: [tonnage, summer, max, metric]
    length_overall: [max, total, extreme]
    breadth: [moulded]
    depth: [moulded]
    passengers: [max, number, count, capacity, certified, total]

  zero_is_blank: [length, subdivision_length, length_overall, breadth, depth, gross_tonnage,
                  deadweight, persons, deepest_draught, contract_date, keel_date, delivery_date,
                  lightship_displacement]
  # What databases and spreadsheets write for a date that is not known. A year or a month covers its days.
  placeholder_dates: [1800, 1899-12, 1900, 1901-01-01, 1901-12-13, 1904-01, 1969-12-31, 1970-01-01,
                      2038-01-19, 2049-12-31]
  longest_build_years: 20
