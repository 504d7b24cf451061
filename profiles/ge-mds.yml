vendor: GE MDS
description: Orbit radios
enterprises: [4130]
objects:
  MDS-SYSTEM-MIB:
    mSysSerialNumberPlatform: 1.3.6.1.4.1.4130.10.1.1.1.2.2
    mSysProductConfiguration: 1.3.6.1.4.1.4130.10.1.1.1.2.3
    mSysTemperature: 1.3.6.1.4.1.4130.10.1.1.1.2.6
    mSysVersion: 1.3.6.1.4.1.4130.10.1.1.1.2.7.1.2
    mSysActive: 1.3.6.1.4.1.4130.10.1.1.1.2.7.1.3
    mSysPowerSupplyVoltage: 1.3.6.1.4.1.4130.10.1.1.1.2.9
device:
  model: mSysProductConfiguration
  version:
    - first(mSysVersion, mSysActive == 1)
    - first(mSysVersion)
  serial: mSysSerialNumberPlatform
readings:
  - { kind: temperature, value: mSysTemperature, name: System }
  - { kind: voltage, value: mSysPowerSupplyVoltage, name: Input }
