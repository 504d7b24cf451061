vendor: Barracuda
description: CloudGen firewalls
mib_only: true
enterprises: [10704]
objects:
  PHION-MIB:
    hwSensorType: 1.3.6.1.4.1.10704.1.4.1.2
    hwSensorValue: 1.3.6.1.4.1.10704.1.4.1.3
    firewallSessions: 1.3.6.1.4.1.10704.1.10.1.1
readings:
  - { kind: sessions, value: firewallSessions, name: Firewall }
  # The MIB gives no units. A temperature is in degrees or thousandths, which its size tells.
  - &sensor
    kind: temperature
    when: hwSensorType == 2
    value: "hwSensorValue > 1000 ? hwSensorValue / 1000 : except(hwSensorValue, 0)"
    name: indexText(1)
  - { <<: *sensor, kind: fan_speed, when: hwSensorType == 1, value: hwSensorValue }
