vendor: Arris
description: E6000 converged edge routers
mib_only: true
enterprises: [4998]
when: has(cerCardPrState)
objects:
  CADANT-CMTS-EQUIPMENT-MIB:
    shelfSwVersion: 1.3.6.1.4.1.4998.1.1.10.1.2.3
    cerCardAdminState: 1.3.6.1.4.1.4998.1.1.10.1.4.12.1.12
    cerCardPrState: 1.3.6.1.4.1.4998.1.1.10.1.4.12.1.13
    cerCardSecState: 1.3.6.1.4.1.4998.1.1.10.1.4.12.1.14
    cerFan1Speed: 1.3.6.1.4.1.4998.1.1.10.1.4.17.1.1
    cerFan2Speed: 1.3.6.1.4.1.4998.1.1.10.1.4.17.1.2
    cerFan3Speed: 1.3.6.1.4.1.4998.1.1.10.1.4.17.1.3
    cerFanAmbientTemperature: 1.3.6.1.4.1.4998.1.1.10.1.4.17.1.5
let:
  card: "'Slot ' + index"
device:
  version: shelfSwVersion
readings:
  # A card is also out of service while it starts, or when it was shut down.
  - kind: enclosure_status
    value: >-
      pick(cerCardSecState, 0, cerCardPrState == 1 ? 'ok' : 'left_out', 1, 'left_out', 2, 'failed',
      3, 'left_out', 4, 'degraded', 5, 'ok', 6, 'degraded', 7, 'left_out', 8, 'left_out', 9, 'left_out')
    name: card
    disabled: cerCardAdminState == 2
  - { kind: temperature, value: cerFanAmbientTemperature, name: card + ' air' }
  - { kind: fan_speed, value: cerFan1Speed, name: card + ' fan 1' }
  - { kind: fan_speed, value: cerFan2Speed, name: card + ' fan 2' }
  - { kind: fan_speed, value: cerFan3Speed, name: card + ' fan 3' }
