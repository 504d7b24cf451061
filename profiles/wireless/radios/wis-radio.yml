vendor: Wisnetworks
description: Bridges
enterprises: [62821]
objects:
  WIS-BRIDGE-MIB:
    wisWlStatSignal: 1.3.6.1.4.1.62821.1.4.3.1.5
    wisWlStatRssi: 1.3.6.1.4.1.62821.1.4.3.1.6
    wisWlStatNoiseFloor: 1.3.6.1.4.1.62821.1.4.3.1.8
readings:
  # With no link, the signal is the noise floor.
  - {
      kind: radio,
      values:
        {
          signal: "(wisWlStatRssi == 0 ?? false) ? '' : except(wisWlStatSignal, 0)",
          noise: "except(wisWlStatNoiseFloor, 0)",
        },
    }
