# A made-up project of format 1, with every key that a text file can show.
project: 1
title: Stored project
rules: grass
strict: false
parameters: {gekb_share: 0.2}
compute: [outer_slope]
geometry: lines.csv
folders: [loads]
constants:
  norm: "1:3000"
  water_system: river
  hm0: 0.8
  tm10: 3.2
  inner_slope: 4
  grass_bottom_level: 1
  core: clay
  inner_sod: closed
  loads_file: line-{punt}.txt
sections:
  file: sections.csv
  sheet: sections
  where: {status: [actueel]}
  columns: {code: section_id}
sources:
  - {file: register.csv, match: {code: vak}, map: register-map.yaml}
  - file: sod.csv
    along: [van dp, tot dp]
    against: [dp_van, dp_tot]
    latest: dag
    columns: {zode: outer_sod}
    values: {outer_sod: {G: closed, F: fragmentary}}
    blanks: [-999]
  - file: borings.csv
    at: metrering (km)
    reach: 400
    columns: {dikte (cm): outer_clay_thickness}
    constants: {sand_wedge: "no"}
    decimal: "."
  - {file: probes.csv, near: 20, reach: 500, coordinates: [oost, noord]}
  - {file: surveys.csv, table: profiles, match: {code: naam}, columns: {afstand: x, hoogte: z}}
confirmations:
  - {proviso: peat_in_slope, sections: [W1], reason: The borings show none}
