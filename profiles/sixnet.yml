vendor: Red Lion
description: Sixnet industrial switches
enterprises: [20540]
objects:
  SIXNET-MIB:
    p1status: 1.3.6.1.4.1.20540.2.1.1.1
    p2status: 1.3.6.1.4.1.20540.2.1.1.2
    firmwareRevision: 1.3.6.1.4.1.20540.2.1.1.6
device:
  model: match(sysDescr, '^(\S+) - ')
  version: firmwareRevision
readings:
  # An input that is off may never have been wired, so it is no fault.
  - {
      kind: power_supply_status,
      value: p1status,
      name: Input P1,
      ok: [on(1)],
      absent: [off(0)],
      left_out: [unknown(2)],
    }
  - {
      kind: power_supply_status,
      value: p2status,
      name: Input P2,
      ok: [on(1)],
      absent: [off(0)],
      left_out: [unknown(2)],
    }
