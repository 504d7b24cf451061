vendor: Extreme Networks
description: Aerohive access points
enterprises: [26928]
objects:
  AH-INTERFACE-MIB:
    ahIfName: 1.3.6.1.4.1.26928.1.1.1.2.1.1.1.1
    ahRadioNoiseFloor: 1.3.6.1.4.1.26928.1.1.1.2.1.5.1.3
readings:
  - {
      kind: radio,
      name: "ahIfName[index] ?? portName",
      labels: { ap: sysName },
      values: { noise: "except(ahRadioNoiseFloor, 0, 256) - 256" },
    }
