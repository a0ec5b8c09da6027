# More names for facts, in registers and ship files. words.yaml says how a label may differ from them.
# Of two columns for one fact, the one whose name is listed first is read.
register:
  headers:
    - fact: name
      names: [name of ship, name of vessel, current name, nom, nom du navire, navire, Schiffsname,
              Schiff, nombre, nombre del buque, buque, naam, scheepsnaam, schip,
              船名, 船舶名称, 선명, 선박명]
    - fact: imo
      names: [IMO nr, IMO num, IMO id, IMO code, LR/IMO, LR/IMO no, IMO/LR no, LR/IMO ship no,
              IMO ship no, OMI, numéro OMI, numéro IMO, n° OMI, no OMI, n° IMO, no IMO, IMO-Nummer]
    - fact: type
      names: [type name, type description, type specific, detailed type, type de navire, Schiffstyp,
              Schiffsart, Typ, tipo, tipo de buque, scheepstype, type schip, soort schip,
              ship category, vessel category, 船型, 船種, 船舶类型, 船舶种类, 船舶種類, 선종, 선박종류]
    - fact: international_voyages
      names: [international voyage, voyages internationaux, internationale Fahrt, Auslandfahrt,
              viajes internacionales, internationale reizen]
    - fact: contract_date
      names: [contract signed, contract year, date contracted, date ordered, date of building contract, contract placed,
              date du contrat, date de contrat, contrat, date de commande, Bauvertrag,
              Vertragsdatum, Auftragsdatum, fecha de contrato, fecha del contrato, contrato,
              contractdatum, bouwcontract]
    - fact: keel_date
      names: [keel laying, keel lay date, date of keel laying, date keel was laid, keel year,
              date on which keel was laid or ship was at a similar stage of construction,
              date on which keel was laid or ship was at similar stage of construction, K/L, K/L date,
              data di impostazione, keel laid or similar stage of construction, 起工, 起工日, 起工年月日, 安放龙骨日期,
              keel laid year, year keel laid, pose de la quille, pose de quille, mise sur cale,
              date de pose de la quille, date de pose de quille, Kiellegung, Kiellegungsdatum,
              Datum der Kiellegung, puesta de quilla, fecha de puesta de quilla, fecha de quilla,
              colocación de la quilla, kiellegging, kielleggingsdatum, datum kiellegging]
    - fact: delivery_date
      names: [date of delivery, date delivered, delivered date, year delivered, year of delivery,
              completed, completion date, livraison, date de livraison, Ablieferung,
              Ablieferungsdatum, Lieferdatum, entrega, fecha de entrega, oplevering,
              opleverdatum, yard delivery, built/delivered, opleveringsdatum]
    - fact: delivery_date
      names: [date of build, build date, built date, date built, built, year built, year of build,
              build year, built year, year of built, yr built, blt, YOB, year of construction,
              construction year, année de construction, construit, Baujahr, año de construcción,
              año construcción, construido, bouwjaar, 建造年, 建造年份, 建造日期, 建成日期, 竣工年月日,
              竣工年, 竣工, 建造年月, 建造年度, 건조연도, 건조년도, 건조일]
      note: taken as the delivery date, not the keel date
    - fact: length_overall
      names: [length OA, longueur hors tout, longueur HT, LHT, Länge über alles, Laenge ueber alles,
              Länge ü. a., LüA, Gesamtlänge, eslora total, eslora máxima, lengte over alles,
              lengte o.a., length over all, største lengde, lunghezza fuori tutto, tam boy,
              全長, 总长, 전장]
    - fact: length_overall
      names: [length, longueur, Länge, Laenge, eslora, lengte]
      unless: [length_overall, subdivision_length]
      note: a bare length is taken as length overall, not L
    - fact: length
      names: [length L, LLL, length (article 2(8)), length (L) as defined in article 2(8), convention length, longueur de franc-bord, Freibordlänge,
              eslora de francobordo, vrijboordlengte]
    - fact: length
      names: [length]
      note: taken as the load line length L, since another length is given too
    - fact: length
      names: [length of ship]
      note: taken as the length L, as on a safety certificate
    - fact: subdivision_length
      names: [longueur de compartimentage, Unterteilungslänge, eslora de compartimentado,
              indelingslengte]
    - fact: breadth
      names: [breadth mld, beam mld, beam moulded, moulded beam, molded breadth, breadth molded,
              width, largeur, largeur hors membres, Breite, Breite auf Spanten, manga,
              manga de trazado, breedte]
    - fact: depth
      names: [depth mld, molded depth, depth molded, creux, Seitenhöhe, puntal, holte]
    - fact: gross_tonnage
      names: [gross, gross tons, gross ton, tonnage gross, GT ITC, GT (t), gross tonnage (t),
              gross tonnage (tonnes), jauge brute, UMS, BRZ,
              Bruttoraumzahl, arqueo bruto, brutotonnage, bruto tonnenmaat, bruttodräktighet,
              総トン数, 总吨, 总吨位, 總噸位, 총톤수]
    - fact: deadweight
      names: [summer DWT, SDWT, TDW, deadweight tonnes, port en lourd, TPL, Tragfähigkeit,
              peso muerto, TPM, draagvermogen, dead weight, 載貨重量, 载重吨]
    - fact: passengers
      names: [max passengers, maximum passengers, max passenger count, number of passengers,
              no of passengers, passenger count, passagers, Passagiere, Fahrgäste, pasajeros,
              passagiers, number of passengers for which certified]
    - fact: persons
      names: [max persons, number of persons, personnes, personnes à bord, Personen,
              Personen an Bord, personas, personas a bordo, opvarenden,
              total number of persons for which life-saving appliances are provided]
    - fact: deepest_draught
      names: [summer draft, draught summer, draft summer, tirant d'eau d'été, Sommertiefgang,
              calado de verano, zomerdiepgang]
    - fact: double_bottom_height
      names: [double bottom, DB height, hauteur du double fond, Doppelbodenhöhe,
              altura del doble fondo, hoogte dubbele bodem]

  decoys:
    - names: [year, date, reporting period, reporting year, period, année, Jahr, año, jaar, Datum,
              fecha]
      why: it does not say that the ship was built then
    - names: [launched, launch date, launch year, year launched, lancement, Stapellauf, botadura,
              tewaterlating]
      why: the rules go by contract, keel and delivery, not by launch
    - names: [rebuilt, year rebuilt, converted, conversion date, Umbau]
      why: a rebuild is not a new ship; `keelrule audit` assesses one
    - names: [date on which work for a conversion or an alteration or modification of a major character
              was commenced]
      why: a ship file lists such work under `alterations`, with `started` and `major_character`
    - names: ["date on which keel was laid or ship was at a similar stage of construction or, where
              applicable, date on which work for a conversion or an alteration or modification of a major
              character was commenced"]
      why: it may be the date of a conversion, and not of the keel
    - names: [contract value, construction value, build value]
      why: it is a price
    - names: [tonnage, tons, jauge, arqueo, tonelaje]
      why: it could be gross, net or deadweight
    - names: [GRT, gross register tonnage, gross registered tonnage, gross reg tonnage, BRT, TJB, TRB]
      why: register tons are not the gross tonnage of the tonnage certificate
    - names: [LBP, LPP, length BP, length between perpendiculars, LWL, waterline length,
              registered length, longueur entre perpendiculaires, Länge zwischen den Loten,
              eslora entre perpendiculares, lengte tussen loodlijnen]
      why: it is neither L, Ls nor length overall
    - names: [draught, draft, current draught, tirant d'eau, Tiefgang, calado, diepgang]
      why: it may be the draught of any day, not the deepest
    - names: [breadth extreme, extreme breadth, beam overall, BOA]
      why: B is the moulded breadth
    - names: [crew, équipage, Besatzung, tripulación, bemanning]
      why: the rules count all persons on board

  # Particulars on which no requirement depends. A ship file may list them.
  unused: [flag, flag state, official number, MMSI, owner, registered owner, manager, operator, company,
           classification society, class society, builder, shipyard, yard number, hull number,
           net tonnage, certificate number, place of issue, date of issue, sea areas,
           sea areas in which ship is certified to operate]
