vendor: GE
description: Pulsar DC power controllers
enterprises: [10520]
objects:
  NE843-MIB:
    ne843Dc1Vdc: 1.3.6.1.4.1.10520.2.1.3.1.4
    ne843Dc1Adc: 1.3.6.1.4.1.10520.2.1.3.1.5
    ne843Ps1Verw: 1.3.6.1.4.1.10520.2.1.3.2.7
    ne843Ps1Brc: 1.3.6.1.4.1.10520.2.1.3.2.11
    ne843Ps1Sn: 1.3.6.1.4.1.10520.2.1.3.2.12
    ne843RecEntryAdc: 1.3.6.1.4.1.10520.2.1.3.7.1.6
    ne843RecEntryVac: 1.3.6.1.4.1.10520.2.1.3.7.1.10
    ne843RecEntryAac: 1.3.6.1.4.1.10520.2.1.3.7.1.11
    ne843RecEntryTmp: 1.3.6.1.4.1.10520.2.1.3.7.1.12
let:
  rectifier: "'Rectifier ' + (number(index) + 1)"
device:
  model: ne843Ps1Brc
  version: ne843Ps1Verw
  serial: ne843Ps1Sn
readings:
  - { kind: voltage, value: ne843Dc1Vdc / 1000, name: Plant }
  - { kind: current, value: ne843Dc1Adc, name: Plant }
  - { kind: voltage, value: ne843RecEntryVac, name: rectifier + ' input' }
  - { kind: current, value: ne843RecEntryAac / 1000, name: rectifier + ' input' }
  - { kind: current, value: ne843RecEntryAdc, name: rectifier + ' output' }
  - { kind: temperature, value: ne843RecEntryTmp, name: rectifier }
