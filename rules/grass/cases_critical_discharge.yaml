# Every cell of the table of critical discharges, as VRSuiteUtils tables them. The wave heights lie on the bounds of
# the classes: on the upper one for a sod, and just over the lower one for a transition.

cases:
  closed sod in wave class 1:
    given: {inner_sod: closed, road: no, object_size: 0, hm0: 1}
    values: {tabled_discharge_mean: 225, tabled_discharge_sd: 250}
  closed sod in wave class 2:
    given: {inner_sod: closed, road: no, object_size: 0, hm0: 2}
    values: {tabled_discharge_mean: 100, tabled_discharge_sd: 120}
  closed sod in wave class 3:
    given: {inner_sod: closed, road: no, object_size: 0, hm0: 3}
    values: {tabled_discharge_mean: 70, tabled_discharge_sd: 80}
  open sod in wave class 1:
    given: {inner_sod: open, road: no, object_size: 0, hm0: 1}
    values: {tabled_discharge_mean: 100, tabled_discharge_sd: 120}
  open sod in wave class 2:
    given: {inner_sod: open, road: no, object_size: 0, hm0: 2}
    values: {tabled_discharge_mean: 70, tabled_discharge_sd: 80}
  open sod in wave class 3:
    given: {inner_sod: open, road: no, object_size: 0, hm0: 3}
    values: {tabled_discharge_mean: 40, tabled_discharge_sd: 50}
  transition on closed sod in wave class 1:
    given: {inner_sod: closed, road: yes, object_size: 0, hm0: 0.5}
    values: {tabled_discharge_mean: 7.6, tabled_discharge_sd: 3.7}
  transition on closed sod in wave class 2:
    given: {inner_sod: closed, road: yes, object_size: 0, hm0: 1.01}
    values: {tabled_discharge_mean: 4.6, tabled_discharge_sd: 1.2}
  transition on closed sod in wave class 3:
    given: {inner_sod: closed, road: yes, object_size: 0, hm0: 2.01}
    values: {tabled_discharge_mean: 4.5, tabled_discharge_sd: 0.9}
  transition on open sod in wave class 1:
    given: {inner_sod: open, road: yes, object_size: 0, hm0: 0.5}
    values: {tabled_discharge_mean: 2.9, tabled_discharge_sd: 1.0}
  transition on open sod in wave class 2:
    given: {inner_sod: open, road: yes, object_size: 0, hm0: 1.01}
    values: {tabled_discharge_mean: 2.8, tabled_discharge_sd: 0.6}
  transition on open sod in wave class 3:
    given: {inner_sod: open, road: yes, object_size: 0, hm0: 2.01}
    values: {tabled_discharge_mean: 3.0, tabled_discharge_sd: 0.5}
  no critical discharge above wave class 3:
    given: {inner_sod: closed, road: no, object_size: 0, hm0: 3.01}
    values: {tabled_discharge_mean: null, tabled_discharge_sd: null}
