vendor: Citrix
description: Appliances in a pair
enterprises: [5951]
objects:
  NS-ROOT-MIB:
    sysHighAvailabilityMode: 1.3.6.1.4.1.5951.4.1.1.6
    sysHardwareSerialNumber: 1.3.6.1.4.1.5951.4.1.1.14
    haPeerState: 1.3.6.1.4.1.5951.4.1.1.23.3
    haCurStatus: 1.3.6.1.4.1.5951.4.1.1.23.23
    haCurState: 1.3.6.1.4.1.5951.4.1.1.23.24
let:
  standsAlone: haCurStatus == 0 || sysHighAvailabilityMode == 0
readings:
  - kind: ha_member
    value: haCurState
    ok: [up(3), monitorOk(6)]
    failed:
      - init(1)
      - down(2)
      - partialFail(4)
      - monitorFail(5)
      - completeFail(7)
      - partialFailSsl(10)
      - routemonitorFail(11)
    left_out: [unknown(0), dumb(8), disabled(9)]
    disabled: standsAlone
    name: "'local'"
    labels: { serial: sysHardwareSerialNumber }
    values: { active: sysHighAvailabilityMode == 1 }
  - kind: ha_member
    value: haPeerState
    ok: [primary(1), secondary(2)]
    failed: [unknown(3)]
    absent: [standalone(0)]
    disabled: standsAlone
    name: "'peer'"
    values: { active: haPeerState == 1 }
