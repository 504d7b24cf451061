vendor: Aricent
description: The power of PoE ports, as in Cambium's cnMatrix
enterprises: [2076]
objects:
  ARICENT-POE-MIB:
    fsPethPsPortPowerMeasurementsWattage: 1.3.6.1.4.1.2076.103.1.3.1.5
readings:
  - {
      kind: poe_port_power,
      value: "except(fsPethPsPortPowerMeasurementsWattage, 0) / 1000",
      name: poePortName,
    }
