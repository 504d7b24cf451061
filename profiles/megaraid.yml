vendor: Broadcom
description: MegaRAID controllers
enterprises: [3582]
objects:
  LSI-MegaRAID-SAS-MIB:
    temperatureROC: 1.3.6.1.4.1.3582.4.1.4.1.2.1.42
    temperature: 1.3.6.1.4.1.3582.4.1.4.1.6.2.1.16
    batteryReplacement: 1.3.6.1.4.1.3582.4.1.4.1.6.2.1.27
    physDevID: 1.3.6.1.4.1.3582.4.1.4.2.1.2.1.2
    predFailCount: 1.3.6.1.4.1.3582.4.1.4.2.1.2.1.9
    pdState: 1.3.6.1.4.1.3582.4.1.4.2.1.2.1.10
    enclDeviceId: 1.3.6.1.4.1.3582.4.1.4.2.1.2.1.18
    slotNumber: 1.3.6.1.4.1.3582.4.1.4.2.1.2.1.20
    pdTemperature: 1.3.6.1.4.1.3582.4.1.4.2.1.2.1.36
    state: 1.3.6.1.4.1.3582.4.1.4.3.1.2.1.5
    fanStatus: 1.3.6.1.4.1.3582.4.1.5.3.1.3
    powerSupplyStatus: 1.3.6.1.4.1.3582.4.1.5.5.1.3
    tempSensorStatus: 1.3.6.1.4.1.3582.4.1.5.6.1.3
    enclosureTemperature: 1.3.6.1.4.1.3582.4.1.5.6.1.4
    simStatus: 1.3.6.1.4.1.3582.4.1.5.8.1.3
let:
  disk: "'Disk ' + (slotNumber ?? physDevID) + (' in enclosure ' + enclDeviceId ?? '')"
readings:
  - kind: physical_disk_status
    value: "oneOf(pdState, 0, 2, 24, 32, 64) && (predFailCount > 0 ?? false) ? 20 : pdState"
    name: disk
    ok: [0, 2, 24, 32, 64]
    degraded: [20, 128, 130, 144]
    failed: [1, 16, 17]
  - kind: logical_disk_status
    value: state
    name: "'Virtual drive ' + index"
    ok: [3]
    degraded: [1, 2]
    failed: [0]
  - {
      kind: battery_status,
      value: batteryReplacement,
      name: "'RAID battery ' + index",
      ok: [0],
      failed: [1],
      left_out: [-1],
    }
  - kind: temperature
    value: pdTemperature
    when: pdTemperature > 0 && pdTemperature < 255
    name: disk
    partial: true
  - kind: temperature
    value: temperatureROC
    when: temperatureROC > 0 && temperatureROC < 255
    name: "'RAID controller ' + index"
    partial: true
  - kind: temperature
    value: temperature
    when: temperature > 0
    name: "'RAID battery ' + index"
    partial: true
  - &shelf
    kind: fan_status
    value: fanStatus
    name: "'Enclosure fan ' + index"
    ok: [status-ok(2)]
    degraded: [status-nonCritical(4)]
    failed: [status-critical(3), status-unrecoverable(5)]
    absent: [status-not-installed(6)]
    left_out: [status-invalid(1), status-unknown(7), status-not-available(8)]
    partial: true
  - { <<: *shelf, kind: power_supply_status, value: powerSupplyStatus, name: "'Enclosure supply ' + index" }
  - { <<: *shelf, kind: temperature_status, value: tempSensorStatus, name: "'Enclosure sensor ' + index" }
  - { <<: *shelf, kind: enclosure_status, value: simStatus, name: "'Enclosure module ' + index" }
  - kind: temperature
    value: enclosureTemperature
    when: enclosureTemperature > 0 && oneOf(tempSensorStatus, 2, 3, 4, 5)
    name: "'Enclosure sensor ' + index"
    partial: true
