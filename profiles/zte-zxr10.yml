vendor: ZTE
description: ZXR10 routers and routing switches
mib_only: true
enterprises: [3902]
when: has(zxr10SystemMemSize) || has(zxr10SlotOperStatus) || has(zxr10SystemCpuUtility5s)
objects:
  ZXR10-MIB:
    zxr10SlotAvailStatus: 1.3.6.1.4.1.3902.3.2.3.1.6
    zxr10SlotOperStatus: 1.3.6.1.4.1.3902.3.2.3.1.7
    zxr10SlotTemperature: 1.3.6.1.4.1.3902.3.2.3.1.10
    zxr10SystemUnitRunStatus: 1.3.6.1.4.1.3902.3.3.1.1.2
    zxr10SystemMemSize: 1.3.6.1.4.1.3902.3.3.1.1.3
    zxr10SystemMemUsed: 1.3.6.1.4.1.3902.3.3.1.1.4
    zxr10SystemCpuUtility2m: 1.3.6.1.4.1.3902.3.3.1.1.5
    zxr10SystemCpuUtility5s: 1.3.6.1.4.1.3902.3.3.1.1.6
    zxr10SystemCpuUtility5m: 1.3.6.1.4.1.3902.3.3.1.1.12
let:
  unit: "'Unit ' + index"
  slot: "'Slot ' + arc(3)"
readings:
  - kind: cpu
    value: (zxr10SystemCpuUtility5m ?? zxr10SystemCpuUtility2m ?? zxr10SystemCpuUtility5s) / 100
    name: unit
    unless: zxr10SystemUnitRunStatus == 0
  # The MIB has bytes. No unit runs in 100 of them, so such a value is a percentage.
  - kind: memory
    used: "zxr10SystemMemUsed > 100 ? zxr10SystemMemUsed : floor(unsigned(zxr10SystemMemSize) * zxr10SystemMemUsed / 100)"
    total: unsigned(zxr10SystemMemSize)
    name: unit
    unless: zxr10SystemUnitRunStatus == 0
  - kind: temperature
    value: except(zxr10SlotTemperature, 0)
    name: slot
    unless: zxr10SlotAvailStatus == 0
  - kind: enclosure_status
    value: zxr10SlotOperStatus
    name: slot
    unless: zxr10SlotAvailStatus == 0
    ok: [up(1)]
    failed: [down(0)]
