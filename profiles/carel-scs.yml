vendor: Carel
description: SCS air conditioners with a c.pCO controller
enterprises: [9839]
# Each maker lays out a Carel controller's variables in its own way.
when: matches(sysDescr, 'cpCO') && has(status_operational_status) && has(room_humidity)
objects:
  SCS-ks-MIB:
    status_evaporator_fan: 1.3.6.1.4.1.9839.1.2.1
    status_condenser_fan: 1.3.6.1.4.1.9839.1.2.2
    status_compressor: 1.3.6.1.4.1.9839.1.2.3
    status_exhaust_air_sensor: 1.3.6.1.4.1.9839.1.2.5
    status_supply_air_sensor: 1.3.6.1.4.1.9839.1.2.6
    status_outside_sensor: 1.3.6.1.4.1.9839.1.2.7
    status_room_temperature_sensor: 1.3.6.1.4.1.9839.1.2.8
    status_room_humidity_sensor: 1.3.6.1.4.1.9839.1.2.9
    exhaust_air_temperature: 1.3.6.1.4.1.9839.1.2.15
    supply_air_temperature: 1.3.6.1.4.1.9839.1.2.16
    outside_air_temperature: 1.3.6.1.4.1.9839.1.2.17
    room_temperature: 1.3.6.1.4.1.9839.1.2.18
    room_humidity: 1.3.6.1.4.1.9839.1.2.19
    status_operational_status: 1.3.6.1.4.1.9839.1.2.20
readings:
  - kind: temperature
    value: room_temperature / 10
    name: Room
    unless: status_room_temperature_sensor == 1
  - kind: temperature
    value: supply_air_temperature / 10
    name: Supply air
    unless: status_supply_air_sensor == 1
  - kind: temperature
    value: exhaust_air_temperature / 10
    name: Exhaust air
    unless: status_exhaust_air_sensor == 1
  - kind: temperature
    value: outside_air_temperature / 10
    name: Outside air
    unless: status_outside_sensor == 1
  - { kind: humidity, value: room_humidity / 1000, name: Room, unless: status_room_humidity_sensor == 1 }
  - &alarm { kind: fan_status, value: status_evaporator_fan, name: Evaporator fan, ok: [0], failed: [1] }
  - { <<: *alarm, kind: fan_status, value: status_condenser_fan, name: Condenser fan }
  - { <<: *alarm, kind: enclosure_status, value: status_compressor, name: Compressor }
