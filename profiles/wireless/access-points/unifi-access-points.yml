vendor: Ubiquiti
description: UniFi access points
enterprises: [41112]
objects:
  UBNT-UniFi-MIB:
    unifiRadioRadio: 1.3.6.1.4.1.41112.1.6.1.1.1.3
    unifiRadioCuTotal: 1.3.6.1.4.1.41112.1.6.1.1.1.6
    unifiVapNumStations: 1.3.6.1.4.1.41112.1.6.1.2.1.8
    unifiVapRadio: 1.3.6.1.4.1.41112.1.6.1.2.1.9
let:
  clientsOn(band): sum(unifiVapNumStations, unifiVapRadio == band)
readings:
  - kind: access_point_radio
    rows: unifiRadioRadio
    name: sysName ?? 'AP'
    labels: { radio: unifiRadioRadio }
    values:
      # Networks name only their band, so two radios in one band cannot be told apart.
      clients: >-
        find(unifiRadioRadio, unifiRadioRadio) != index ? '' :
        pick(unifiRadioRadio, 'ng', clientsOn('ng'), 'na', clientsOn('na'), '6e', clientsOn('6e'))
      utilization: unifiRadioCuTotal / 100
