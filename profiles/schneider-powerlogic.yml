vendor: Schneider Electric
description: PowerLogic PM800 meters
mib_only: true
enterprises: [3833]
objects:
  PM8ECCMIB:
    lcIa: 1.3.6.1.4.1.3833.1.7.255.15.1.1.2.1.2
    lcIb: 1.3.6.1.4.1.3833.1.7.255.15.1.1.2.1.3
    lcIc: 1.3.6.1.4.1.3833.1.7.255.15.1.1.2.1.4
    pReal: 1.3.6.1.4.1.3833.1.7.255.15.1.1.3.1.2
    vVab: 1.3.6.1.4.1.3833.1.7.255.15.1.1.5.1.2
    vVbc: 1.3.6.1.4.1.3833.1.7.255.15.1.1.5.1.3
    vVca: 1.3.6.1.4.1.3833.1.7.255.15.1.1.5.1.4
    vVan: 1.3.6.1.4.1.3833.1.7.255.15.1.1.5.1.6
    vVbn: 1.3.6.1.4.1.3833.1.7.255.15.1.1.5.1.7
    vVcn: 1.3.6.1.4.1.3833.1.7.255.15.1.1.5.1.8
    fFrequency: 1.3.6.1.4.1.3833.1.7.255.15.1.1.6.1.2
    midSerialNumber: 1.3.6.1.4.1.3833.1.7.255.15.1.4.1.1.2
    midFirmwareVersion: 1.3.6.1.4.1.3833.1.7.255.15.1.4.1.1.3
    midModelNumber: 1.3.6.1.4.1.3833.1.7.255.15.1.4.1.1.4
device:
  model: [first(midModelNumber), "match(sysDescr, 'PM\\d+\\w*')"]
  version: first(midFirmwareVersion)
  serial: first(midSerialNumber)
readings:
  - { kind: voltage, value: vVan, name: L1 }
  - { kind: voltage, value: vVbn, name: L2 }
  - { kind: voltage, value: vVcn, name: L3 }
  - { kind: voltage, value: vVab, name: L1-L2 }
  - { kind: voltage, value: vVbc, name: L2-L3 }
  - { kind: voltage, value: vVca, name: L3-L1 }
  - { kind: current, value: lcIa, name: L1 }
  - { kind: current, value: lcIb, name: L2 }
  - { kind: current, value: lcIc, name: L3 }
  - { kind: power, value: pReal * 1000, name: Total }
  - { kind: frequency, value: fFrequency, name: Supply }
