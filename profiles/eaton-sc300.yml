vendor: Eaton
description: SC300 DC power controllers
enterprises: [1918]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.1918\.2\.14')
objects:
  RpsSc300Mib:
    systemType: 1.3.6.1.4.1.1918.2.14.10.10.30
    serialNumber: 1.3.6.1.4.1.1918.2.14.10.20.90
    loadCurrent: 1.3.6.1.4.1.1918.2.14.10.50.10
    systemPower: 1.3.6.1.4.1.1918.2.14.10.50.20
    rectifierInputVoltage: 1.3.6.1.4.1.1918.2.14.10.60.30.1.90
    rectifierReportedVoltage: 1.3.6.1.4.1.1918.2.14.10.60.30.1.95
    rectifierReportedCurrent: 1.3.6.1.4.1.1918.2.14.10.60.30.1.100
    rectifierOutputPowerw: 1.3.6.1.4.1.1918.2.14.10.60.30.1.103
    rectifierOutputPower: 1.3.6.1.4.1.1918.2.14.10.60.30.1.105
    rectifierHeatsinkTemperature: 1.3.6.1.4.1.1918.2.14.10.60.30.1.110
    rectifierRegistrationState: 1.3.6.1.4.1.1918.2.14.10.60.30.1.120
    rectifierFailedState: 1.3.6.1.4.1.1918.2.14.10.60.30.1.130
    busVoltage: 1.3.6.1.4.1.1918.2.14.10.70.10.20
    batteryTemperature: 1.3.6.1.4.1.1918.2.14.10.100.30
    batteryCurrent: 1.3.6.1.4.1.1918.2.14.10.100.40
    batteryChargeState: 1.3.6.1.4.1.1918.2.14.10.100.45
device:
  model: systemType
  version: match(sysDescr, 'software version (\S+)')
  serial: serialNumber
readings:
  - { kind: voltage, value: "except(busVoltage, 2147483647) / 100", name: Bus }
  - { kind: current, value: "except(loadCurrent, 2147483647)", name: Load }
  - { kind: current, value: "except(batteryCurrent, 2147483647)", name: Battery }
  - { kind: load, value: "except(systemPower, 255) / 100", name: System }
  - { kind: temperature, value: "except(batteryTemperature, 2147483647)", name: Battery }
  - { kind: on_battery, value: "except(batteryChargeState, 103) == 101" }
  - &rectifier
    kind: voltage
    value: rectifierReportedVoltage / 100
    name: "'Rectifier ' + index"
    when: rectifierRegistrationState == 2
  - { <<: *rectifier, kind: voltage, value: rectifierInputVoltage, name: "'Rectifier ' + index + ' input'" }
  - { <<: *rectifier, kind: current, value: rectifierReportedCurrent }
  - { <<: *rectifier, kind: power, value: "except(rectifierOutputPowerw, 65535)" }
  - { <<: *rectifier, kind: load, value: rectifierOutputPower / 1000 }
  - { <<: *rectifier, kind: temperature, value: rectifierHeatsinkTemperature }
  - <<: *rectifier
    kind: power_supply_status
    value: rectifierFailedState
    ok: [notFailed(0)]
    failed: [badStatus(1), badOutput(2)]
