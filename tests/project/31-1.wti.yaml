# Trajectory 31-1 from its owner's files, none of which is edited. This file belongs in their folder.
project: 1
title: Dijktraject 31-1
rules: grass
folders: [Profielen, HR]
constants:
  trajectory: 31-1
  norm: "1:10000"
  water_system: coast
  loads_file: HR/Waterstand/2025/{overslag}/DESIGNTABLE_{overslag}.txt
  overtopping_file: HR/Overslag/2025/{overslag}/DESIGNTABLE_{overslag}.txt

sections:
  file: GIS/Vakindeling_31-1.geojson
  columns: {vaknaam: section_id, m_start: chainage_start, m_eind: chainage_end}

sources:
  - file: HR/HRING_data_reference.csv
    match: {overslag: doorsnede}
    columns:
      dijkhoogte: crest_level
      orientatie: dike_orientation
      prfl_bestand: profile
      bovengrens_golfhoogteklasse: hm0
      faalkans: null            # the owner's own figure, kept as a check
  - file: Profielen/profielen_31-1.csv
    match: {vaknaam: vaknaam}
    columns: {crest_level: null, outer_toe_level: null}    # the HR table and the .prfl files give those
  - file: Beheer/zode-inspectie 2026.xlsx
    sheet: Inspectie 2026
    along: [Van (m), Tot (m)]
    latest: Datum
  - file: Grondonderzoek/kleiboringen.xlsx
    where: {Locatie: buitentalud}
    at: Metrering (m)
    reach: 400
    columns: {Kleidikte (cm): outer_clay_thickness, Zandgehalte: null, Vloeigrens: null}
  - file: Grondonderzoek/kleiboringen.xlsx     # the rules ask for the clay's quality on the inner slope only
    where: {Locatie: binnentalud}
    at: Metrering (m)
    reach: 450
    columns: {Kleidikte (cm): inner_clay_thickness, Erosiecategorie: clay_quality, Kernmateriaal: null}
    values: {clay_quality: {1: firm, 2: lean, 3: unsuitable}}
