vendor: LANCOM
description: Access points with LCOS and LCOS LX
enterprises: [2356]
objects:
  LCOS-LX-MIB:
    lcosLXStatusWLANRadiosEntryNoiseLevel: 1.3.6.1.4.1.2356.13.1.3.57.1.5
    lcosLXStatusWLANRadiosEntryModemLoad: 1.3.6.1.4.1.2356.13.1.3.57.1.6
  # LCOS has the same table as LCOS LX, below its own number.
  lcosNoiseLevel: 1.3.6.1.4.1.2356.11.1.3.57.1.5
  lcosModemLoad: 1.3.6.1.4.1.2356.11.1.3.57.1.6
readings:
  - kind: access_point_radio
    name: sysName ?? 'AP'
    labels: { radio: indexText(1) }
    values: { utilization: (lcosLXStatusWLANRadiosEntryModemLoad ?? lcosModemLoad) / 100 }
  - kind: radio
    name: indexText(1)
    labels: { ap: sysName }
    values: { noise: "except(lcosLXStatusWLANRadiosEntryNoiseLevel ?? lcosNoiseLevel, 0)" }
