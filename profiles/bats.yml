vendor: BATS
description: Antenna tracking systems
enterprises: [37069]
objects:
  AATS-MIB:
    cpuTemp: 1.3.6.1.4.1.37069.1.1.4
readings:
  - { kind: temperature, value: "except(cpuTemp, -1000)", name: CPU }
