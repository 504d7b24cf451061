vendor: Huawei
description: Frames and boards of chassis that do not list them as entities, such as SmartAX
enterprises: [2011]
when: has(hwSlotOperStatus) && !has(hwEntityOperStatus)
objects:
  HUAWEI-DEVICE-MIB:
    hwFrameOperStatus: 1.3.6.1.4.1.2011.6.3.3.1.1.5
    hwSlotOperStatus: 1.3.6.1.4.1.2011.6.3.3.2.1.8
    hwSlotTemperature: 1.3.6.1.4.1.2011.6.3.3.2.1.13
    hwSubslotOperStatus: 1.3.6.1.4.1.2011.6.3.3.3.1.5
  HUAWEI-ENTITY-EXTENT-MIB:
    hwEntityOperStatus: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.2
  HWMUSA-DEV-MIB:
    hwMusaBoardTemperature: 1.3.6.1.4.1.2011.2.6.7.1.1.2.1.10
  HUAWEI-ENVIRONMENT-MIB:
    hwFanUnitSpeed: 1.3.6.1.4.1.2011.6.1.1.9.1.2
let:
  board: "'Board ' + arc(1) + '/' + arc(2)"
readings:
  - kind: enclosure_status
    value: hwFrameOperStatus
    name: "'Frame ' + index"
    id: "'frame.' + index"
    ok: [normal(1)]
    degraded: [mismatch(5)]
    failed: [fault(2), offline(6)]
    left_out: [other(3), discovery(4)]
  # A board that is offline is configured, and not in its slot.
  - kind: enclosure_status
    value: hwSlotOperStatus
    name: board
    ok: [normal(2), graceful(12)]
    degraded: [versionerr(9), mismatch(17), acoffshutdown(18)]
    failed: [fault(3), abnormal(8), hightempshutdown(15), highpowershutdown(19), isolated(20)]
    absent: [null(1), offline(7)]
    left_out:
      [
        forbidden(4),
        autofind(5),
        config(6),
        autoload(10),
        outofservice(11),
        shutdown(13),
        energysavingshutdown(14),
        manualshutdown(16),
      ]
  - kind: enclosure_status
    value: hwSubslotOperStatus
    name: board + '/' + arc(3)
    ok: [normal(2), graceful(12)]
    degraded: [versionerr(9), mismatch(17), acoffshutdown(18)]
    failed: [fault(3), abnormal(8), hightempshutdown(15)]
    absent: [uninstall(1), offline(7)]
    left_out:
      [
        forbidden(4),
        autofind(5),
        config(6),
        autoload(10),
        outofservice(11),
        shutdown(13),
        energysavingshutdown(14),
        manualshutdown(16),
      ]
  - kind: temperature
    value: except(hwSlotTemperature, 2147483647)
    name: board
    unless: count(hwMusaBoardTemperature) > 0
    partial: true
  - { kind: fan_speed, value: "except(hwFanUnitSpeed, -1)", name: "'Tray ' + arc(1) + ' fan ' + arc(2)" }
