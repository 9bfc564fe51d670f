# A made-up lake dike, assessed from its files as a water board would keep them.
project: 1
title: Meerdijk (verzonnen)
rules: grass

constants:                          # these hold wherever no source gives a value
  trajectory: Meerdijk
  norm: "1:1000"
  signal_norm: "1:3000"
  mean_water_level: -0.3
  road: no
  object_size: 0                    # no trees, stairs or buildings on the slopes
  alpha_m: 1                        # and no transitions that weaken the sod
  alpha_s: 1

sections:
  file: GIS/vakindeling.geojson
  columns: {VAKNAAM: section_id, M_BEGIN: chainage_start, M_EIND: chainage_end}

sources:
  # Each stretch gets the nearest location. The normal follows from the line.
  - file: Hydraulica/meerdijk.sqlite

  # One row for each section, found by its name.
  - file: Beheer/legger.xlsx
    match: {VAKNAAM: Dijkvak}
    columns:
      Bovenkant steenzetting: grass_bottom_level
      Helling binnen: inner_slope
      Veen in talud: peat_in_slope
      Zandscheg: sand_wedge

  # Cross-sections in RD New. Each holds up to halfway to the next.
  - file: Metingen/dwarsprofielen.csv
    table: profiles
    columns: {Profiel: profile}
    near: 20
    reach: 400

  # The inspectors count in dike posts. Where they came twice, the last visit counts.
  - file: Beheer/zode-inspecties.xlsx
    along: [Van dp, Tot dp]
    against: [dp_van, dp_tot]
    latest: Datum
    columns: {Zode buiten: outer_sod, Zode binnen: inner_sod}

  # One sheet has the borings of both slopes, so it is named twice.
  - file: Grondonderzoek/boringen.xlsx
    where: {Talud: buiten}
    at: Metrering (m)
    reach: 400
    columns: {Kleidikte (cm): outer_clay_thickness, Klei: clay_quality, Kern: core}
  - file: Grondonderzoek/boringen.xlsx
    where: {Talud: binnen}
    at: Metrering (m)
    reach: 400
    columns: {Kleidikte (cm): inner_clay_thickness, Klei: clay_quality, Kern: core}
