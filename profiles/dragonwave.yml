vendor: DragonWave
description: Horizon and Harmony microwave links
enterprises: [7262]
objects:
  HORIZON-ODU-MIB:
    hzOduUnitSerialNo: 1.3.6.1.4.1.7262.2.2.1.3.1.1
    hzOduUnitAssemblylNo: 1.3.6.1.4.1.7262.2.2.1.3.1.2
    hzOduRadio1Temperature: 1.3.6.1.4.1.7262.2.2.5.1.3.6
  DRAGONWAVE-HORIZON-IDU-MIB:
    hzIduUnitSerialNo: 1.3.6.1.4.1.7262.2.3.1.6.1.2
    hzIduUnitAssemblylNo: 1.3.6.1.4.1.7262.2.3.1.6.1.3
  DRAGONWAVE-HORIZON-QUANTUM-MIB:
    hzQtmIduTemperature: 1.3.6.1.4.1.7262.2.4.1.1.8
    hzQtmUnitSerialNo: 1.3.6.1.4.1.7262.2.4.1.5.1.2
    hzQtmUnitAssemblylNo: 1.3.6.1.4.1.7262.2.4.1.5.1.3
    hzQtmRadioTemperature: 1.3.6.1.4.1.7262.2.4.5.4.1.1.14
  DRAGONWAVE-HCP-MIB:
    hzCpUnitSerialNo: 1.3.6.1.4.1.7262.2.5.1.3.1.2
    hzCpUnitAssemblyNo: 1.3.6.1.4.1.7262.2.5.1.3.1.3
    hzCpRadioTemperature: 1.3.6.1.4.1.7262.2.5.4.4.1.1.11
  MWR-ETHERNET-MIB:
    mwrSystemTemperature: 1.3.6.1.4.1.7262.4.5.2.2.3
    mwrUnitSerialNo: 1.3.6.1.4.1.7262.4.5.2.4.1.3
    mwrSwInvOmniRelease: 1.3.6.1.4.1.7262.4.5.2.4.2.1.1.3
device:
  model:
    - hzOduUnitAssemblylNo
    - hzCpUnitAssemblyNo
    - hzIduUnitAssemblylNo
    - hzQtmUnitAssemblylNo
  version:
    - "match(sysDescr, 'Omni: +(\\S+)')"
    - first(mwrSwInvOmniRelease)
  serial:
    - hzOduUnitSerialNo
    - hzCpUnitSerialNo
    - hzIduUnitSerialNo
    - hzQtmUnitSerialNo
    - mwrUnitSerialNo
readings:
  - { kind: temperature, value: mwrSystemTemperature, name: System }
  - { kind: temperature, value: hzQtmIduTemperature / 100, name: Indoor unit }
  - { kind: temperature, value: hzOduRadio1Temperature / 10, name: Radio 1 }
  - kind: temperature
    value: (hzCpRadioTemperature ?? hzQtmRadioTemperature) / 10
    name: "'Radio ' + index"
