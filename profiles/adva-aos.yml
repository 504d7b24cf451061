vendor: ADVA
description: FSP 3000 systems with AOS
enterprises: [2544]
when: matches(sysObjectID, '\.2544\.1\.20\.')
objects:
  RMON2-MIB:
    probeSoftwareRev: 1.3.6.1.2.1.16.19.2
  AOS-CORE-FACILITY-MIB:
    aosCoreFacCurrOpticalPowerRx: 1.3.6.1.4.1.2544.1.20.1.3.2.1.1.1
    aosCoreFacCurrOpticalPowerTx: 1.3.6.1.4.1.2544.1.20.1.3.2.1.1.2
device:
  version: probeSoftwareRev
readings:
  - &optical { kind: optical_receive, value: aosCoreFacCurrOpticalPowerRx / 10, interface: portName }
  - { <<: *optical, kind: optical_transmit, value: aosCoreFacCurrOpticalPowerTx / 10 }
