vendor: Tripp Lite
description: UPSs, PDUs, transfer switches and console servers
enterprises: [850]
objects:
  TRIPPLITE-PRODUCTS:
    tlpDeviceModel: 1.3.6.1.4.1.850.1.1.1.2.1.5
    tlpDeviceName: 1.3.6.1.4.1.850.1.1.1.2.1.6
    tlpDeviceIdentSerialNum: 1.3.6.1.4.1.850.1.1.2.1.1.5
    tlpUpsDeviceTemperatureC: 1.3.6.1.4.1.850.1.1.3.1.2.1.1.7
    tlpUpsBatteryPackDetailCondition: 1.3.6.1.4.1.850.1.1.3.1.3.1.5.1.1
    tlpPduInputPhaseFrequency: 1.3.6.1.4.1.850.1.1.3.2.3.1.2.1.3
    tlpPduInputPhaseVoltage: 1.3.6.1.4.1.850.1.1.3.2.3.1.2.1.4
    tlpPduOutputVoltage: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.4
    tlpPduOutputCurrent: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.5
    tlpPduOutputActivePower: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.8
    tlpPduOutputFrequency: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.11
    tlpPduCircuitTotalCurrent: 1.3.6.1.4.1.850.1.1.3.2.3.4.1.1.4
    tlpEnvTemperatureC: 1.3.6.1.4.1.850.1.1.3.3.3.1.1.1
    tlpEnvHumidityHumidity: 1.3.6.1.4.1.850.1.1.3.3.3.2.1.1
    tlpAtsInputPhaseVoltage: 1.3.6.1.4.1.850.1.1.3.4.3.1.2.1.5
    tlpAtsOutputVoltage: 1.3.6.1.4.1.850.1.1.3.4.3.2.1.1.4
    tlpAtsOutputCurrent: 1.3.6.1.4.1.850.1.1.3.4.3.2.1.1.5
  TRIPPLITE-12X:
    tlUpsIdentSerialNum: 1.3.6.1.4.1.850.100.1.1.2
    tlEnvTemperatureC: 1.3.6.1.4.1.850.101.1.1.1
    tlEnvHumidity: 1.3.6.1.4.1.850.101.1.2.1
let:
  phase: "'L' + arc(-1)"
device:
  model:
    - first(tlpDeviceModel)
    - match(sysDescr, '\bB0\d\d-[\w-]+')
  version:
    - upsIdentAgentSoftwareVersion
    - match(sysDescr, 'PowerAlert v?(\d[\d.]+)')
    - match(sysDescr, ' Version (\d[\d.]+)')
  serial:
    - tlUpsIdentSerialNum
    - first(tlpDeviceIdentSerialNum)
readings:
  - { kind: temperature, value: tlEnvTemperatureC, name: Ambient, partial: true }
  - { kind: humidity, value: tlEnvHumidity / 100, name: Ambient }
  - { kind: temperature, value: tlpEnvTemperatureC / 10, name: tlpDeviceName, partial: true }
  - { kind: humidity, value: tlpEnvHumidityHumidity / 100, name: tlpDeviceName }
  - { kind: temperature, value: "except(tlpUpsDeviceTemperatureC, 0) / 10", name: UPS, partial: true }
  - kind: battery_status
    value: tlpUpsBatteryPackDetailCondition
    name: "'Battery pack ' + arc(2)"
    partial: true
    ok: [good(1)]
    degraded: [weak(2)]
    failed: [bad(3)]
    left_out: [unknown(0)]
  - &voltage { kind: voltage, value: tlpPduInputPhaseVoltage / 10, name: "'Input ' + phase" }
  - { <<: *voltage, kind: frequency, value: tlpPduInputPhaseFrequency / 10 }
  - &voltage2 { kind: voltage, value: tlpPduOutputVoltage / 10, name: "'Output ' + phase" }
  - { <<: *voltage2, kind: current, value: tlpPduOutputCurrent / 100 }
  - { <<: *voltage2, kind: power, value: tlpPduOutputActivePower }
  - { <<: *voltage2, kind: frequency, value: tlpPduOutputFrequency / 10 }
  - { kind: current, value: tlpPduCircuitTotalCurrent / 100, name: "'Circuit ' + arc(2)" }
  - { kind: voltage, value: tlpAtsInputPhaseVoltage / 10, name: "'Source ' + arc(2) + ' ' + phase" }
  - &voltage3 { kind: voltage, value: tlpAtsOutputVoltage / 10, name: "'Output ' + phase" }
  - { <<: *voltage3, kind: current, value: tlpAtsOutputCurrent / 100 }
