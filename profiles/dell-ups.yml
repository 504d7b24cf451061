vendor: Dell
description: UPSs
enterprises: [674]
when: matches(sysObjectID, '\.674\.10902\.') || has(physicalOutputPresentConsumption)
objects:
  DELL-SNMP-UPS-MIB:
    productStatusGlobalStatus: 1.3.6.1.4.1.674.10902.2.110.1
    physicalIdentSerialNumber: 1.3.6.1.4.1.674.10902.2.120.1.2
    physicalOutputPresentConsumption: 1.3.6.1.4.1.674.10902.2.120.2.6
    physicalBatteryABMStatus: 1.3.6.1.4.1.674.10902.2.120.5.1
    physicalBatterySecondsRemaining: 1.3.6.1.4.1.674.10902.2.120.5.3
device:
  model: match(sysDescr, '^Dell UPS.*')
  serial: physicalIdentSerialNumber
readings:
  - { kind: power, value: physicalOutputPresentConsumption, name: Hourly mean, partial: true }
  - { kind: battery_time_left, value: "upsTimeLeft(physicalBatterySecondsRemaining, upsIsOnBattery)" }
  - { kind: on_battery, value: "except(upsOutputSource, 1) == 5 ?? physicalBatteryABMStatus == 2" }
  - kind: enclosure_status
    value: productStatusGlobalStatus
    name: UPS
    ok: [ok(3)]
    degraded: [non-critical(4)]
    failed: [critical(5), non-recoverable(6)]
    left_out: [other(1), unknown(2)]
