vendor: Riello
description: UPSs with a NetMan card
enterprises: [5491]
objects:
  RIELLOUPS-MIB:
    rupsSystemTemperature: 1.3.6.1.4.1.5491.10.1.10.1
    rupsPowerTemperature1: 1.3.6.1.4.1.5491.10.1.10.2
    rupsPowerTemperature2: 1.3.6.1.4.1.5491.10.1.10.3
    rupsPowerTemperature3: 1.3.6.1.4.1.5491.10.1.10.4
    rupsChargerTemperature: 1.3.6.1.4.1.5491.10.1.10.5
    rupsBatteryExternalTemperature: 1.3.6.1.4.1.5491.10.1.10.8
let:
  degrees(x): except(x, 0, -1, 255, 65535)
device:
  model:
    - upsIdentModel
    - match(sysDescr, '(?i)^NetMan.*')
readings:
  - &sensor { kind: temperature, value: degrees(rupsSystemTemperature), name: System, partial: true }
  - { <<: *sensor, value: degrees(rupsPowerTemperature1), name: Power stage 1 }
  - { <<: *sensor, value: degrees(rupsPowerTemperature2), name: Power stage 2 }
  - { <<: *sensor, value: degrees(rupsPowerTemperature3), name: Power stage 3 }
  - { <<: *sensor, value: degrees(rupsChargerTemperature), name: Charger }
  - { <<: *sensor, value: degrees(rupsBatteryExternalTemperature), name: External battery }
