vendor: Exeltech
description: Inverter transfer switches
enterprises: [30320]
objects:
  EXELTECH-XFERSW:
    batI: 1.3.6.1.4.1.30320.1.0.0.2
    aBusV: 1.3.6.1.4.1.30320.1.0.0.3
    bBusV: 1.3.6.1.4.1.30320.1.0.0.4
    freq1a: 1.3.6.1.4.1.30320.1.0.1.3
    freq1b: 1.3.6.1.4.1.30320.1.0.1.6
    sCRTemp1: 1.3.6.1.4.1.30320.1.0.1.8
    freq2a: 1.3.6.1.4.1.30320.1.0.2.3
    freq2b: 1.3.6.1.4.1.30320.1.0.2.6
    sCRTemp2: 1.3.6.1.4.1.30320.1.0.2.8
    freq3a: 1.3.6.1.4.1.30320.1.0.3.3
    freq3b: 1.3.6.1.4.1.30320.1.0.3.6
    sCRTemp3: 1.3.6.1.4.1.30320.1.0.3.8
readings:
  - { kind: current, value: "except(batI, 65535) / 10", name: Battery }
  - { kind: voltage, value: "except(aBusV, 0, 65535) / 10", name: Bus A }
  - { kind: voltage, value: "except(bBusV, 0, 65535) / 10", name: Bus B }
  - { kind: frequency, value: "except(freq1a, 0, 65535) / 10", name: Source 1a }
  - { kind: frequency, value: "except(freq1b, 0, 65535) / 10", name: Source 1b }
  - { kind: frequency, value: "except(freq2a, 0, 65535) / 10", name: Source 2a }
  - { kind: frequency, value: "except(freq2b, 0, 65535) / 10", name: Source 2b }
  - { kind: frequency, value: "except(freq3a, 0, 65535) / 10", name: Source 3a }
  - { kind: frequency, value: "except(freq3b, 0, 65535) / 10", name: Source 3b }
  - { kind: temperature, value: "except(sCRTemp1, 0, 65535)", name: Source 1 SCR }
  - { kind: temperature, value: "except(sCRTemp2, 0, 65535)", name: Source 2 SCR }
  - { kind: temperature, value: "except(sCRTemp3, 0, 65535)", name: Source 3 SCR }
