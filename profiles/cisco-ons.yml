vendor: Cisco
description: ONS 15454 and NCS 2000 optical shelves
mib_only: true
enterprises: [3607]
objects:
  CERENT-ENVMON-MIB:
    cerentEnvMonVoltageStatsDescr: 1.3.6.1.4.1.3607.2.80.10.1.20
    cerentEnvMonVoltageStatsCurrentValue: 1.3.6.1.4.1.3607.2.80.10.1.30
    cerentEnvMonTemperatureStatsDescr: 1.3.6.1.4.1.3607.2.80.20.1.20
    cerentEnvMonTemperatureStatsCurrentValue: 1.3.6.1.4.1.3607.2.80.20.1.30
    cerentEnvMonTemperatureStatsThresholdHigh: 1.3.6.1.4.1.3607.2.80.20.1.40
readings:
  - kind: temperature
    value: cerentEnvMonTemperatureStatsCurrentValue
    name: cerentEnvMonTemperatureStatsDescr
    limits: { high_critical: cerentEnvMonTemperatureStatsThresholdHigh }
  - { kind: voltage, value: cerentEnvMonVoltageStatsCurrentValue / 1000, name: cerentEnvMonVoltageStatsDescr }
